import { Subject } from 'millrace/observable'
import { createHarness } from 'millrace/testing'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { autoSave, edited } from '../../../docs/recipes.md/src/autosave'
import { controlled, sendAll } from '../../../docs/recipes.md/src/backpressure'
import { chat, loggedIn, loggedOut } from '../../../docs/recipes.md/src/chat'
import { smartCounter } from '../../../docs/recipes.md/src/counter'
import { position } from '../../../docs/recipes.md/src/game'
import { closed, opened, polling } from '../../../docs/recipes.md/src/news'
import { paying } from '../../../docs/recipes.md/src/pay'
import { listen, prices, table } from '../../../docs/recipes.md/src/prices'
import { scrolled } from '../../../docs/recipes.md/src/scroll'
import { typeAhead, typed } from '../../../docs/recipes.md/src/search'
import { uploadCancelled, uploading } from '../../../docs/recipes.md/src/upload'

let app
let calls

beforeEach(() => {
  app = createHarness({ slices: [] })
  calls = []
})
afterEach(() => {
  app.dispose()
  vi.unstubAllGlobals()
})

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
  use(typeAhead(slow(1000)))
  await play(typed('m'), 100, typed('mi'), 400, typed('mill'), 400, typed('mill '), 2000)
  expect(calls).toEqual([
    [400, 'mi'],
    [800, 'mill'],
  ])
  expect(payloadsOf('search/find/fulfilled')).toEqual(['mill'])
})

it('polling skips a tick while a request is out, and stops when its page closes', async () => {
  use(polling((signal) => slow(7000)('news', signal)))
  await play(opened(), 12_000, closed(), 60_000)
  expect([calls.map(([time]) => time), payloadsOf('news/refresh/fulfilled')]).toEqual([[0, 10_000], ['news']])
})

it('the progress bar rises three uploads at a time, until it is cancelled', async () => {
  const upload = uploading(slow(100))
  use(upload)
  await play(upload([...'abcdefghij']), 150, uploadCancelled(), 1000)
  expect([payloadsOf('upload/progressed'), calls.length]).toEqual([[0.1, 0.2, 0.3], 6])
})

it('auto-save keeps documents apart, and sends only the newest text that waits', async () => {
  const edit = (id, text) => edited({ id, text })
  use(autoSave(slow(5000)))
  await play(edit('a', '1'), edit('b', '1'), 1500, edit('a', '2'), 1500, edit('a', '3'), 20_000)
  expect(calls.map(([time, { id, text }]) => `${time} ${id}${text}`)).toEqual([
    '1000 a1',
    '1000 b1',
    '6000 a3',
  ])
})

it('a payment backs off under one key, and gives up when it is refused', async () => {
  const statuses = [503, 503, 503, 402]
  const pay = paying(async (_, key) => {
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
  const shown = collect(smartCounter(targets))
  targets.next(10)
  await play(70)
  targets.next(1)
  await app.runAll()
  expect(shown).toEqual([1, 2, 3, 2, 1])
})

it('the scroll indicator gives one value for a burst of events', async () => {
  const element = Object.assign(new EventTarget(), { scrollTop: 0, scrollHeight: 300, clientHeight: 100 })
  const shown = collect(scrolled(element))
  for (const scrollTop of [10, 50, 100])
    Object.assign(element, { scrollTop }).dispatchEvent(new Event('scroll'))
  await play(50)
  expect(shown).toEqual([0, 50])
})

it('the game loop moves by the time that has passed', async () => {
  const speed = new Subject()
  let x
  const loop = position(speed).subscribe((value) => (x = value))
  await play(160)
  speed.next(100)
  await play(1600)
  loop.unsubscribe()
  expect(x).toBeCloseTo(160)
})

it('the WebSocket opens at log-in, again when it is lost, and closes at log-out', async () => {
  const sockets = []
  use(chat((url) => sockets[sockets.push({ url, close: () => calls.push('closed') }) - 1]))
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

it('a fast socket gives one action for each batch, and loses none when the connection drops', async () => {
  const sockets = []
  vi.stubGlobal(
    'WebSocket',
    class {
      constructor() {
        sockets.push(this)
      }
      close() {}
    },
  )
  const store = app.store.add({ slices: [prices], effects: [listen] })
  const shown = collect(store.select(table.getSelectors(prices.selectSlice).byId('a')))
  const send = (cents) => sockets.at(-1).onmessage({ data: JSON.stringify({ id: 'a', cents }) })
  for (let cents = 1; cents <= 1500; cents++) send(cents)
  sockets[0].onclose()
  await play(2000)
  send(7)
  await play(2000)
  expect(payloadsOf('prices/received').map((batch) => batch.length)).toEqual([1000, 500, 1])
  expect([shown.map((price) => price?.cents), sockets.length]).toEqual([[undefined, 1000, 1500, 7], 2])
})

function producer(total) {
  const log = { made: 0, closed: false }
  async function* rows() {
    try {
      while (log.made < total) yield ++log.made
    } finally {
      log.closed = true
    }
  }
  return { log, rows: rows() }
}

it('a controlled producer makes only what is asked for, and closes on unsubscribe', async () => {
  const { log, rows } = producer(Infinity)
  const requests = new Subject()
  const got = []
  const subscription = controlled(rows, requests).subscribe((row) => got.push(row))
  for (const n of [2, 0, 3]) requests.next(n)
  await play(1000)
  expect([got, log]).toEqual([[1, 2, 3, 4, 5], { made: 5, closed: false }])
  subscription.unsubscribe()
  await play(0)
  expect(log).toEqual({ made: 5, closed: true })
})

it('a slow consumer keeps the producer three rows ahead, and gets them all', async () => {
  const { log, rows } = producer(10)
  const sent = []
  sendAll(rows, slow(100)).subscribe({ next: (row) => sent.push(row), complete: () => sent.push('end') })
  await play(250)
  expect([sent, log.made]).toEqual([[1, 2], 5])
  await app.runAll()
  expect(sent).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 'end'])
})
