import { createTask, resetStore } from '@millrace/store'
import { expect, it, vi } from 'vitest'
import { add, auth, httpError, writeTask } from '../../test/outbox/app.ts'
import { advance, createBrowser, useFakeClock } from '../../test/outbox/browser.ts'

useFakeClock()

const owned = { owner: (state) => state.auth.user }
const sentBy = ({ server }) => server.calls.map(({ user, item }) => `${user}: ${item}`)

async function adaOffline(options, storeOptions) {
  const browser = createBrowser()
  await browser.setOnline(false)
  const tab = await browser.open({ ...owned, ...options }, storeOptions)
  tab.logIn('ada')
  return [browser, tab]
}

it.each([
  ['resetStore', resetStore()],
  ['any other action', auth.actions.loggedIn(undefined)],
])('keeps a queue from the next user after %s, and sends it when its owner is back', async (_, logOut) => {
  const [browser, tab] = await adaOffline()
  const outcome = tab.store.run(add, 'diary')
  await advance(10)
  const [{ id }] = tab.status().waiting
  tab.store.dispatch(logOut)
  expect([tab.items(), await outcome]).toEqual([[], { status: 'cancelled' }])

  tab.logIn('bob')
  tab.add('note')
  await browser.setOnline(true)
  expect([tab.items(), tab.status().waiting, tab.discard(id)]).toEqual([['note'], [], false])

  tab.logIn('ada')
  await advance(200)
  expect([sentBy(browser), tab.errors]).toEqual([['bob: note', 'ada: diary'], []])
})

it('shows and sends nothing after a reload until the user is known', async () => {
  const [browser, first] = await adaOffline()
  first.add('diary')
  const tab = await browser.reload(first, owned)
  await browser.setOnline(true, 10_000)
  expect([tab.actions, sentBy(browser)]).toEqual([[], []])
  tab.logIn('ada')
  await advance(200)
  expect(tab.items()).toEqual(['diary'])
})

it('aborts the try in flight when the owner changes, so that its retry is not another user’s', async () => {
  const task = writeTask('list/add', { retry: 5 })
  const [browser, tab] = await adaOffline({}, { effects: [task] })
  browser.server.before = () => Promise.reject(httpError(503))
  tab.add('diary')
  await browser.setOnline(true)
  tab.logIn('bob')
  await advance(60_000)
  expect(sentBy(browser)).toEqual(['ada: diary'])
})

it('keeps the failed list and a pause to their owner', async () => {
  const [browser, tab] = await adaOffline()
  browser.server.before = (item) => item !== 'note' && Promise.reject(httpError(item === 'bad' ? 400 : 401))
  tab.add('bad', 'diary')
  await browser.setOnline(true)
  const [{ id }] = tab.status().failed
  // This log-in has no reset before it, which is warned of.
  vi.spyOn(console, 'warn').mockImplementationOnce(() => {})
  tab.logIn('bob')
  tab.add('note')
  await advance(200)
  expect([tab.items(), tab.status().failed, tab.retry(id)]).toEqual([['note'], [], false])
})

it('lets two users in two tabs send side by side, and see nothing of each other', async () => {
  const [browser, ada] = await adaOffline()
  const bob = await browser.open(owned)
  bob.logIn('bob')
  browser.server.before = (item) => item === 'stuck' && Promise.reject(httpError(401))
  ada.add('diary', 'stuck')
  await browser.setOnline(true)
  bob.add('note')
  await advance(200)
  expect([ada.items(), bob.items()]).toEqual([['diary', 'stuck?'], ['note']])
  expect(JSON.stringify([bob.actions, bob.status()])).not.toMatch(/diary|stuck/)
})

it('keeps the queue if the action that logs out is in `cancelOn` too', async () => {
  const task = writeTask('list/add', { cancelOn: [auth.actions.loggedIn] })
  const [browser, tab] = await adaOffline({}, { effects: [task] })
  tab.add('diary')
  tab.logIn(undefined)
  await advance(10)
  expect(browser.items.size).toBe(1)
  tab.logIn('ada')
  await browser.setOnline(true)
  expect(sentBy(browser)).toEqual(['ada: diary'])
})

it('shows the queue again after a reset that keeps the user', async () => {
  const [, tab] = await adaOffline()
  tab.add('diary')
  tab.store.dispatch(resetStore({ keep: [auth] }))
  await advance(10)
  expect(tab.items()).toEqual(['diary?'])
})

it('runs a request that has no owner without storing it, and never under a later user', async () => {
  const [browser, tab] = await adaOffline()
  tab.logIn(undefined)
  const outcome = tab.store.run(add, 'anonymous')
  await advance(10)
  expect([browser.items.size, tab.errors]).toEqual([0, [expect.stringMatching(/`owner` names no user/)]])
  tab.logIn('bob')
  tab.logIn(undefined)
  tab.add('guest')
  await browser.setOnline(true)
  expect([await outcome, sentBy(browser)]).toEqual([{ status: 'cancelled' }, ['undefined: guest']])
})

it.each([
  ['throws', (state) => state.auth.user.id],
  ['returns an object', (state) => state.auth],
])('reports once an `owner` that %s', async (_, owner) => {
  const tab = await createBrowser().open({ owner })
  tab.logIn(undefined)
  await advance(10)
  expect(tab.errors).toEqual([expect.stringMatching(/^The outbox’s `owner` failed/)])
})

it.each([
  ['adds', {}, owned, /has no owner/],
  ['drops', owned, {}, /has an owner/],
])(
  'keeps and reports the requests from before a release that %s `owner`',
  async (_, before, after, message) => {
    const [browser, first] = await adaOffline({ owner: undefined, ...before })
    first.add('diary')
    const tab = await browser.reload(first, after)
    tab.logIn('bob')
    await browser.setOnline(true, 10_000)
    expect([sentBy(browser), browser.items.size, tab.errors]).toEqual([
      [],
      1,
      [expect.stringMatching(message)],
    ])
  },
)

it('with no `owner`, empties the queue at resetStore, in all tabs and before it has loaded', async () => {
  const browser = createBrowser()
  const a = await browser.open()
  browser.server.before = (item) => Promise.reject(httpError(item === 'failed' ? 400 : 401))
  a.add('failed')
  const outcome = a.store.run(add, 'waiting')
  await advance(200)
  const b = browser.start()
  b.store.dispatch(resetStore())
  await b.flush()
  expect(browser.items.size).toBe(0)
  await advance(10)
  expect([await outcome, a.items(), b.items(), a.status().failed]).toEqual([
    { status: 'cancelled' },
    [],
    [],
    [],
  ])
})

it.each([
  ['with', owned],
  ['without', { owner: undefined }],
])('lets a request that logs out end, %s `owner`', async (_, options) => {
  const logOut = createTask('logOut', {
    async run(_, { dispatch }) {
      dispatch(resetStore())
      await new Promise((resolve) => setTimeout(resolve, 10))
    },
  })
  const [browser, tab] = await adaOffline({ ...options, tasks: [logOut] }, { effects: [logOut] })
  const outcome = tab.store.run(logOut)
  await browser.setOnline(true)
  expect([(await outcome).status, browser.items.size]).toEqual(['fulfilled', 0])
})
