import { filter, map } from '@millrace/observable'
import { createEffect, createTask } from '@millrace/store'
import { describe, expect, it, vi } from 'vitest'
import { add, httpError } from '../../test/outbox/app.ts'
import { advance, createBrowser, STORAGES, useFakeClock } from '../../test/outbox/browser.ts'
import { isOutboxCopy } from '../index.ts'

useFakeClock()

const sleep = (time) => new Promise((resolve) => setTimeout(resolve, time))

describe.each([
  { storage: STORAGES[0], hasLocks: true },
  { storage: STORAGES[0], hasLocks: false },
  { storage: STORAGES[1], hasLocks: true },
])('two tabs on $storage, Web Locks: $hasLocks', (setup) => {
  async function twoTabs(options, storeOptions) {
    const browser = createBrowser(setup)
    const tabs = [await browser.open(options, storeOptions), await browser.open(options, storeOptions)]
    return [browser, ...tabs]
  }

  it('show each other’s requests and outcomes, and send each request once', async () => {
    const [browser, a, b] = await twoTabs()
    browser.server.before = () => sleep(200)
    await browser.setOnline(false)
    const outcomes = []
    for (const [at, tab] of [a, b, a, b].entries()) {
      outcomes.push(tab.store.run(add, `${at}`))
      await advance(20)
    }
    expect([a.items(), b.items()]).toEqual(Array(2).fill(['0?', '1?', '2?', '3?']))

    await browser.setOnline(true, 3000)
    expect((await Promise.all(outcomes)).map(({ value }) => value)).toEqual([...'0123'])
    expect([a.items(), b.items(), browser.server.items()]).toEqual(Array(3).fill([...'0123']))
    const eventsOf = (tab) => tab.actions.map(({ type, meta }) => [type, meta.eventId])
    expect(eventsOf(a)).toEqual(eventsOf(b))
    expect(new Set(a.actions.map(({ meta }) => meta.eventId)).size).toBe(12)
    expect([a.errors, b.errors, browser.items.size]).toEqual([[], [], 0])
  })

  it('agree on the order of requests that are made at the same moment', async () => {
    const [browser, a, b] = await twoTabs()
    await browser.setOnline(false)
    a.add('a1', 'a2')
    b.add('b1', 'b2')
    await advance(50)
    const shown = a.items()
    expect(b.items()).toEqual(shown)
    await browser.setOnline(true)
    expect(browser.server.items().map((item) => `${item}?`)).toEqual(shown)
  })

  it('hand over when the sender closes with a request in flight', async () => {
    const [browser, a, b] = await twoTabs()
    browser.server.after = () => new Promise(() => {})
    a.add('first')
    await advance(300)
    const outcome = b.store.run(add, 'second')
    await advance(5000)
    expect(browser.server.items()).toEqual(['first'])

    browser.server.after = undefined
    a.crash()
    await advance(2000)
    expect((await outcome).status).toBe('fulfilled')
    expect(browser.server.items()).toEqual(['first', 'first', 'second'])
    expect([b.items(), browser.server.applied]).toEqual(Array(2).fill(['first', 'second']))
  })

  it('hand over when the sender stops answering, and not while it is only slow', async () => {
    const [browser, a, b] = await twoTabs()
    let thaw
    browser.server.after = () => new Promise((resolve) => (thaw = resolve))
    a.add('first')
    await advance(300)
    b.add('second')
    await advance(60_000)
    expect(browser.server.items()).toEqual(['first'])

    browser.server.after = undefined
    a.isDeaf = true
    await advance(7000)
    expect([b.items(), browser.server.applied]).toEqual(Array(2).fill(['first', 'second']))

    a.isDeaf = false
    thaw()
    a.add('third')
    await advance(5000)
    expect([a.items(), b.items(), browser.server.applied]).toEqual(
      Array(3).fill(['first', 'second', 'third']),
    )
  })

  it('share a pause, a failure and its retry', async () => {
    const [browser, a, b] = await twoTabs()
    browser.server.before = () => Promise.reject(httpError(401))
    a.add('x')
    await advance(5000)
    expect([a.status().status, b.status().status, browser.server.items()]).toEqual([
      'paused',
      'paused',
      ['x'],
    ])

    browser.server.before = () => Promise.reject(httpError(409))
    b.resume()
    await advance(2000)
    for (const tab of [a, b]) {
      expect([tab.status().status, tab.payloads('failed'), tab.items()]).toEqual(['idle', ['x'], []])
      expect(tab.actions.at(-1)).toMatchObject({ type: 'list/add/rejected', error: { status: 409 } })
    }

    browser.server.before = undefined
    for (const tab of [a, b]) tab.retry(tab.status().failed[0].id)
    await advance(2000)
    expect([a.items(), b.items(), a.status().failed, browser.items.size]).toEqual([['x'], ['x'], [], 0])
  })

  it('cancel a request that the other is sending', async () => {
    const [browser, a, b] = await twoTabs()
    let signal
    browser.server.before = (_, context) => new Promise(() => (signal = context.signal))
    const outcome = a.store.run(add, 'x')
    await advance(300)
    b.store.dispatch(add.cancel())
    await advance(5000)
    expect([await outcome, signal.aborted]).toEqual([{ status: 'cancelled' }, true])
    expect([a.items(), b.items(), browser.server.items(), browser.items.size]).toEqual([[], [], ['x'], 0])
  })

  it('keep the order around a request that only one of them has', async () => {
    const [browser, a, b] = await twoTabs()
    await browser.setOnline(false)
    browser.quota = 2000
    const large = 'x'.repeat(2000)
    b.add('1', large, '3')
    await advance(50)
    a.add('4')
    await browser.setOnline(true, 2900)
    expect(browser.server.items()).toEqual(['1', large, '3', '4'])
  })

  it('wait for a request that only a paused tab has, and not for one that no tab has', async () => {
    const browser = createBrowser(setup)
    const [a, b] = [await browser.open(), await browser.open()]
    const large = 'x'.repeat(2000)
    browser.quota = 2000
    browser.server.before = () => Promise.reject(httpError(401))
    a.add(`lost ${large}`, '1')
    await advance(500)
    b.add(large, '3')
    await advance(500)
    browser.server.before = undefined
    const reloaded = await browser.reload(a)
    await advance(60_000)
    expect([reloaded.status().status, browser.server.applied]).toEqual(['paused', []])

    reloaded.resume()
    await advance(10_000)
    expect(browser.server.applied).toEqual(['1', large, '3'])
  })

  it('get the outcome from the server again if one has missed it', async () => {
    const [browser, a, b] = await twoTabs()
    await browser.setOnline(false)
    const outcome = b.store.run(add, 'x')
    await advance(50)
    b.isDeaf = true
    browser.isOnline = true
    a.resume()
    await advance(500)
    b.isDeaf = false
    await browser.setOnline(true, 3000)
    expect(await outcome).toEqual({ status: 'fulfilled', value: 'x' })
    expect([a.items(), b.items(), browser.server.applied, browser.items.size]).toEqual([
      ['x'],
      ['x'],
      ['x'],
      0,
    ])
  })

  it('run an effect once if it skips copies', async () => {
    const thank = createEffect('thank', ({ on }) =>
      on(add.fulfilled).pipe(
        filter((action) => action.payload === 'gift' && !isOutboxCopy(action)),
        map(() => add('thanks')),
      ),
    )
    const [browser, a] = await twoTabs({}, { effects: [add, thank] })
    a.add('gift')
    await advance(3000)
    expect(browser.server.items()).toEqual(['gift', 'thanks'])
  })
})

it('ends a request in the other tab, and says so, if its result cannot be cloned', async () => {
  const browser = createBrowser()
  const task = createTask('list/add', { run: () => ({ json() {} }) })
  const a = await browser.open({}, { effects: [task] })
  const b = await browser.open({}, { effects: [task] })
  a.add('x')
  await advance(100)
  expect([a.errors, b.errors]).toEqual([
    [],
    [expect.stringMatching(/"list\/add" cannot be copied between tabs/)],
  ])
  expect(b.steps()).toEqual(['request', 'pending', 'fulfilled'])
})

it('does not retry a request whose row has gone while the message about it is still to come', async () => {
  const browser = createBrowser()
  const [a, b] = [await browser.open({ retry: { delay: 1000 } }), await browser.open()]
  browser.server.before = () => Promise.reject(httpError(503))
  a.add('x')
  await advance(100)
  a.isDeaf = true
  b.discard(b.status().waiting[0].id)
  await advance(1500)
  expect(browser.server.items()).toEqual(['x'])
})

it('ends its pause if it has missed that another tab has sent the request', async () => {
  const browser = createBrowser()
  const [a, b] = [await browser.open(), await browser.open()]
  browser.server.before = () => Promise.reject(httpError(401))
  a.add('x')
  await advance(500)
  browser.server.before = undefined
  a.isDeaf = true
  b.resume()
  await advance(500)
  a.isDeaf = false
  a.window.dispatchEvent(Object.assign(new Event('pageshow'), { persisted: true }))
  await advance(2000)
  expect([a.status().status, a.items(), browser.server.applied]).toEqual(['idle', ['x'], ['x']])
})

it('gives up the lock as the page unloads, and takes it again if the page comes back', async () => {
  const browser = createBrowser()
  const tab = await browser.open()
  const fire = (type) => tab.window.dispatchEvent(Object.assign(new Event(type), { persisted: true }))
  browser.server.before = () => Promise.reject(httpError(503))
  tab.add('a')
  await advance(100)
  expect(browser.locks()).toHaveLength(1)
  fire('pagehide')
  tab.add('b')
  await advance(10_000)
  expect([browser.locks(), browser.server.items(), browser.items.size]).toEqual([[], ['a'], 2])

  browser.server.before = undefined
  fire('pageshow')
  await advance(100)
  expect(tab.items()).toEqual(['a', 'b'])
})

it('shares nothing between tabs on sessionStorage', async () => {
  const browser = createBrowser()
  const other = await browser.open()
  const tab = await browser.open({}, (storage) => void vi.stubGlobal('sessionStorage', storage))
  tab.add('a')
  await advance(100)
  expect([tab.items(), other.actions]).toEqual([['a'], []])
})

it.each([
  null,
  'changed',
  { kind: 'stored' },
  { kind: 'stored', rows: new Map([['a', '{"outbox":2}']]) },
  { kind: 'ended', id: 'a', row: '' },
  { kind: 'delayed' },
  { kind: 'delayed', delay: { status: 'later' } },
  { kind: 'new in a later release' },
])('goes on after the message %j', async (data) => {
  const browser = createBrowser()
  const tab = await browser.open()
  tab.add('a')
  for (const channel of browser.channels) channel.onmessage({ data })
  await advance(100)
  expect([tab.items(), tab.errors, tab.status().status]).toEqual([['a'], [], 'idle'])
})
