import { composeWithDevTools } from '@redux-devtools/remote'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { createApp } from '../test/app.ts'
import { cardsOf, createBoard, notes } from '../test/board.ts'
import { startRelay } from '../test/relay.ts'

describe('the real remote client, with no window', () => {
  let relay
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  const compose = (options) =>
    composeWithDevTools({ ...options, realtime: true, hostname: '127.0.0.1', port: relay.port })
  const eventually = (read) => expect.poll(read, { timeout: 10_000 })
  const sent = (kind) => relay.received.filter(({ type }) => type === kind)
  const click = (action) => relay.send({ type: 'DISPATCH', action })

  async function exported() {
    const count = sent('STATE').length
    await relay.send({ type: 'START' })
    await eventually(() => sent('STATE').length).toBe(count + 1)
    return sent('STATE').at(-1).payload
  }

  beforeEach(async () => {
    relay = await startRelay()
  })
  afterEach(async () => {
    await relay.close()
    // The client logs the end of its connection, which must not come after the tests.
    await eventually(() => `${log.mock.calls}`).toContain('4500')
    log.mockClear()
  })

  it('runs effects for the Dispatcher, and none for a jump or a skip', async () => {
    const { store, mul, n, calls, errors } = createApp({ compose, name: 'Server' })
    await exported()
    await relay.send({ type: 'ACTION', action: '{ type: "calc/add", payload: 1 }' })
    await eventually(n).toBe(2)
    store.dispatch(mul(10))
    await eventually(() =>
      sent('ACTION').map(({ name, payload }) => [name, JSON.parse(payload).calc.n]),
    ).toEqual([
      ['Server', 2],
      ['Server', 20],
    ])
    await click({ type: 'TOGGLE_ACTION', id: 1 })
    await eventually(n).toBe(10)
    await click({ type: 'JUMP_TO_STATE', index: 0 })
    await eventually(n).toBe(1)
    expect([calls, errors]).toEqual([['add, making 2'], []])
  })

  it('shows collections by id, and imports what it has shown', async () => {
    const board = createBoard(cardsOf(200), { compose })
    board.edit('p137', 'Edited')
    const history = JSON.parse(await exported())
    const { state } = history.computedStates[1]
    expect(state.cards.collection.records.p137.title).toBe('Edited')

    board.edit('p1', 'Later')
    await relay.send({ type: 'IMPORT', state: JSON.stringify({ ...history, committedState: state }) })
    await eventually(() => board.title('p1')).toBe('Card 1')
    expect([board.title('p137'), board.errors]).toEqual(['Edited', []])
  })

  it('reports a failed import to onError, and goes on listening', async () => {
    const board = createBoard(cardsOf(2), { compose })
    const history = JSON.parse(await exported())
    history.actionsById[1] = { action: { type: '@@millrace/added', payload: { name: notes.name } } }
    history.stagedActionIds.push(1)
    await relay.send({ type: 'IMPORT', state: '{ "name": "package.json" }' })
    await relay.send({ type: 'IMPORT', state: JSON.stringify(history) })
    await eventually(() => board.errors).toEqual([
      expect.stringContaining('not a Redux DevTools export'),
      expect.stringContaining('the slice "notes"'),
    ])
  })
})

it('does not call `compose` in production', () => {
  vi.stubEnv('NODE_ENV', 'production')
  const compose = vi.fn()
  createApp({ compose })
  vi.unstubAllEnvs()
  expect(compose).not.toHaveBeenCalled()
})

it.each([
  ['is no function', {}],
  ['returns nothing', () => {}],
  ['has been given its options already', composeWithDevTools({ realtime: false })],
])('names the fix for a `compose` that %s', (_, compose) => {
  const { errors } = createApp({ compose })
  expect(errors).toEqual([expect.stringContaining('Write compose: (options) =>')])
})
