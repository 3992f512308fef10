import { createSlice, resetStore } from '@millrace/store'
import { expect, it } from 'vitest'
import { add, list } from '../../test/outbox/app.ts'
import { advance, createBrowser, useFakeClock } from '../../test/outbox/browser.ts'
import { persist } from '../index.ts'

useFakeClock()

/** An app with a reducer that throws on `fulfilled` until `isFixed`, and that counts outcomes in a persisted slice. */
function buggyApp() {
  const counts = createSlice({
    name: 'counts',
    initialState: { fulfilled: 0, rejected: 0 },
    reducers: {},
    extraReducers: (builder) =>
      builder
        .addCase(add.rejected, (state) => void state.rejected++)
        .addCase(add.fulfilled, (state) => {
          if (!app.isFixed) throw new Error('No id.')
          state.fulfilled++
        }),
  })
  const app = (storage) => ({
    slices: [list, counts],
    plugins: [persist({ key: 'app', storage, slices: [counts] })],
  })
  return app
}

const FAILURE = { payload: 'a', error: { message: 'The server took it, but a reducer threw: No id.' } }

it('lists a request whose result a reducer refuses as failed, in every tab and after a reload', async () => {
  const [browser, app] = [createBrowser(), buggyApp()]
  const tabs = [await browser.open({}, app), await browser.open({}, app)]
  const outcome = tabs[0].store.run(add, 'a')
  await advance(1000)
  expect((await outcome).status).toBe('rejected')
  for (const tab of [...tabs, await browser.open({}, app)]) {
    expect(tab.status()).toMatchObject({ status: 'idle', waiting: [], failed: [FAILURE] })
    expect([tab.items(), tab.store.getState().counts]).toEqual([[], { fulfilled: 0, rejected: 1 }])
  }
  expect([browser.server.calls.length, tabs.flatMap(({ errors }) => errors)]).toEqual([1, ['No id.']])
})

it('applies it once on the server and in each tab when it is retried', async () => {
  const [browser, app] = [createBrowser(), buggyApp()]
  const tabs = [await browser.open({}, app), await browser.open({}, app)]
  tabs[0].add('a')
  await advance(1000)
  app.isFixed = true
  tabs[1].retry(tabs[1].status().failed[0].id)
  await advance(1000)
  expect(browser.server.applied).toEqual(['a'])
  for (const tab of tabs)
    expect([tab.items(), tab.store.getState().counts.fulfilled, tab.status().failed]).toEqual([['a'], 1, []])
})

it('still keeps a request that cannot be stored out of the storage', async () => {
  const browser = createBrowser()
  const tab = await browser.open({}, buggyApp())
  tab.add(() => {})
  await advance(1000)
  expect(tab.status().failed).toHaveLength(1)
  expect([...browser.items.keys()].filter((key) => key.includes('outbox'))).toEqual([])
})

it('discards it if the app answers `rejected` with a log-out', async () => {
  const tab = await createBrowser().open({}, buggyApp())
  tab.store.action$.subscribe((action) => add.rejected.match(action) && tab.store.dispatch(resetStore()))
  tab.add('a')
  await advance(1000)
  expect([tab.steps().includes('rejected'), tab.status().failed]).toEqual([true, []])
})
