import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { cards, drawing, search, table, values } from '../test/release-0.1.0/app.ts'
import { readRecording, replay } from './index.ts'

describe('a recording that Millrace 0.1.0 wrote', () => {
  const open = () =>
    readRecording(readFileSync(new URL('../test/release-0.1.0/session.recording', import.meta.url)))
  const slices = [cards, drawing, values, search]

  // More than 32 records, so the collection is stored as a hash trie and not as one object.
  const loaded = Array.from({ length: 40 }, (_, n) => ({ id: `c${n}`, title: `Card ${n}` }))
  const saved = { id: 'c1', title: 'Saved' }
  const refused = { id: 'c2', title: 'Refused' }
  const pending = { id: 'c3', title: 'Pending' }
  const merged = {
    due: new Date('2026-01-02T03:04:05.006Z'),
    owners: new Map([
      ['c1', { name: 'Zoë' }],
      [2, new Date(7)],
    ]),
    tags: new Set(['a', 3n]),
    big: 2n ** 70n,
  }
  const requestId = expect.any(String)
  const request = (card) => ({ type: 'cards/save', payload: card, meta: { requestId } })

  it('has its initial state and every action, with nothing lost', () => {
    const { source, lossy, losses, initialState, actions } = open()
    expect({ source, lossy, losses }).toEqual({ source: 'millrace', lossy: false, losses: [] })
    expect(initialState).toEqual({
      cards: { collection: { layout: 1, total: 0, order: [], records: {}, ranks: {}, lastRank: 0 } },
      drawing: { shapes: [] },
      values: { since: new Date(0), limit: 1n },
    })
    expect(actions).toEqual([
      { type: 'cards/loaded', payload: loaded },
      { type: 'cards/removed', payload: 'c0' },
      request(saved),
      { type: 'cards/save/pending', meta: { requestId, arg: saved } },
      { type: 'cards/save/fulfilled', payload: saved, meta: { requestId, arg: saved } },
      request(refused),
      { type: 'cards/save/pending', meta: { requestId, arg: refused } },
      {
        type: 'cards/save/rejected',
        error: { name: 'Error', message: 'server said no' },
        meta: { requestId, arg: refused },
      },
      { type: 'drawing/drawn', payload: 'circle' },
      { type: 'drawing/drawn', payload: 'square' },
      { type: 'drawing/drawn', payload: 'line' },
      { type: 'drawing/undo' },
      { type: 'values/merged', payload: merged },
      { type: 'values/broke' },
      { type: '@@millrace/added', payload: { name: 'search' } },
      { type: 'search/searched', payload: 'wheel' },
      request(pending),
      { type: 'cards/save/pending', meta: { requestId, arg: pending } },
    ])
  })

  it('says when each action was dispatched, by whom, and whether a reducer threw', () => {
    const time = expect.any(Number)
    const app = { time, origin: { source: 'app' } }
    const task = (cause) => ({ time, origin: { source: 'task', name: 'cards/save', cause } })
    expect(open().details).toEqual([
      ...[app, app],
      ...[app, task(2), task(2)],
      ...[app, task(5), task(5)],
      ...[app, app, app, app, app],
      { ...app, threw: true },
      { time, origin: { source: 'store' } },
      ...[app, app, task(16)],
    ])
  })

  it('replays to the recorded states, and throws where it threw', () => {
    const { state, divergence, failure } = replay(open(), { slices })
    expect(divergence).toBeUndefined()
    expect(failure).toMatchObject({ index: 13, source: 'reducer', error: new Error('reducer broke') })

    const { selectAll } = table.getSelectors()
    expect(selectAll(state.cards)).toEqual([saved, loaded[2], pending, ...loaded.slice(4)])
    expect(selectAll(cards.selectConfirmed(state))).toEqual([saved, ...loaded.slice(2)])
    expect(cards.selectPending(state)).toEqual([request(pending)])
    expect(state.drawing).toEqual({
      shapes: ['circle', 'square'],
      '@undo': {
        past: [{ shapes: [] }, { shapes: ['circle'] }],
        future: [{ shapes: ['circle', 'square', 'line'] }],
        group: null,
      },
    })
    expect(state.values).toEqual({ since: new Date(0), limit: 1n, ...merged })
    expect(state.search).toEqual({ recent: ['wheel'] })
  })

  it('shows where a changed reducer diverges', () => {
    const changed = {
      name: 'search',
      reducer: (state, action) =>
        search.reducer(state, action.type === 'search/searched' ? { ...action, payload: 'other' } : action),
    }
    const { divergence } = replay(open(), { slices: [cards, drawing, values, changed] })
    expect(divergence).toMatchObject({
      index: 15,
      path: 'search.recent[0]',
      recorded: 'wheel',
      replayed: 'other',
    })
  })
})
