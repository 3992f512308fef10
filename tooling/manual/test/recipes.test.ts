import { Subject } from 'millrace/observable'
import { createHarness } from 'millrace/testing'
import { afterEach, beforeEach, expect, it } from 'vitest'
import * as recipes from '../../../docs/recipes.md'

const { loggedIn, loggedOut } = recipes
let app
let calls

beforeEach(() => {
  app = createHarness({ slices: [] })
  calls = []
})
afterEach(() => app.dispose())

const use = (effects) => app.store.add({ effects: [effects].flat() })
const payloadsOf = (type) =>
  app.actions.filter((action) => action.type === type).map(({ payload }) => payload)

/** Dispatches the actions, and waits the numbers. */
async function play(...steps) {
  for (const step of steps) await (typeof step === 'number' ? app.advance(step) : app.store.dispatch(step))
}

/** A request that takes `time`, and answers with what it was given. */
const slow = (time) => async (value, signal) => {
  calls.push([app.clock.now(), value])
  await app.clock.sleep(time, signal)
  return value
}

function collect(stream) {
  const values = []
  stream.subscribe((value) => values.push(value))
  return values
}

it('type-ahead waits for a pause, and drops a stale answer', async () => {
  const { typed } = recipes
  use(recipes.typeAhead(slow(1000)))
  await play(typed('m'), 100, typed('mi'), 400, typed('mill'), 400, typed('mill '), 2000)
  expect(calls).toEqual([
    [400, 'mi'],
    [800, 'mill'],
  ])
  expect(payloadsOf('search/find/fulfilled')).toEqual(['mill'])
})

it('polling skips a tick while a request is out, and stops at log-out', async () => {
  use(recipes.polling((signal) => slow(7000)('news', signal)))
  await play(loggedIn('ada'), 12_000, loggedOut(), 60_000)
  expect([calls.map(([time]) => time), payloadsOf('news/refresh/fulfilled')]).toEqual([[0, 10_000], ['news']])
})

it('the progress bar rises three uploads at a time, until it is cancelled', async () => {
  const upload = recipes.uploading(slow(100))
  use(upload)
  await play(upload([...'abcdefghij']), 150, recipes.uploadCancelled(), 1000)
  expect([payloadsOf('upload/progressed'), calls.length]).toEqual([[0.1, 0.2, 0.3], 6])
})

it('auto-save keeps documents apart, and sends only the newest text that waits', async () => {
  const edit = (id, text) => recipes.edited({ id, text })
  use(recipes.autoSave(slow(5000)))
  await play(edit('a', '1'), edit('b', '1'), 1500, edit('a', '2'), 1500, edit('a', '3'), 20_000)
  expect(calls.map(([time, { id, text }]) => `${time} ${id}${text}`)).toEqual([
    '1000 a1',
    '1000 b1',
    '6000 a3',
  ])
})

it('a payment backs off under one key, and gives up when it is refused', async () => {
  const statuses = [503, 503, 503, 402]
  const pay = recipes.paying(async (_, key) => {
    calls.push([app.clock.now(), key])
    throw Object.assign(new Error('No'), { status: statuses.shift() })
  })
  use(pay)
  await play(pay(100), 60_000)
  const { requestId } = app.actions[0].meta
  expect(calls).toEqual([0, 500, 1500, 3500].map((time) => [time, requestId]))
})

it('the smart counter turns round in mid-walk', async () => {
  const targets = new Subject()
  const shown = collect(recipes.smartCounter(targets))
  targets.next(10)
  await play(70)
  targets.next(1)
  await app.runAll()
  expect(shown).toEqual([1, 2, 3, 2, 1])
})

it('the scroll indicator gives one value for a burst of events', async () => {
  const element = Object.assign(new EventTarget(), { scrollTop: 0, scrollHeight: 300, clientHeight: 100 })
  const shown = collect(recipes.scrolled(element))
  for (const scrollTop of [10, 50, 100])
    Object.assign(element, { scrollTop }).dispatchEvent(new Event('scroll'))
  await play(50)
  expect(shown).toEqual([0, 50])
})

it('the game loop moves by the time that has passed', async () => {
  const speed = new Subject()
  let x
  const loop = recipes.position(speed).subscribe((value) => (x = value))
  await play(160)
  speed.next(100)
  await play(1600)
  loop.unsubscribe()
  expect(x).toBeCloseTo(160)
})

it('the WebSocket opens at log-in, again when it is lost, and closes at log-out', async () => {
  const sockets = []
  use(recipes.chat((url) => sockets[sockets.push({ url, close: () => calls.push('closed') }) - 1]))
  await play(loggedIn('a/b'))
  sockets[0].onclose()
  await play(1000)
  sockets[1].onmessage({ data: 'Hello' })
  await play(loggedOut(), 5000)
  expect([sockets.map(({ url }) => url), payloadsOf('chat/received'), calls]).toEqual([
    ['/chat/a%2Fb', '/chat/a%2Fb'],
    ['Hello'],
    ['closed', 'closed'],
  ])
})
