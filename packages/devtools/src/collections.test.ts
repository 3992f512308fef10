import { firstStateOf } from '@millrace/recording'
import { instrument, ActionCreators as monitor } from '@redux-devtools/instrument'
import jsan from 'jsan'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { cardsOf, createBoard, notes, table } from '../test/board.ts'

const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
afterEach(() => warn.mockClear())

/** A board on the extension's history engine. `send` and `receive` do to states what the extension does. */
function setUp(records, options, boardOptions) {
  let config
  const compose = (given) => {
    config = given
    return (enhancer) => (create) => enhancer(instrument()(create))
  }
  const board = createBoard(records, { compose, ...options }, boardOptions)
  const { getState: history, dispatch: click } = board.store.liftedStore
  const send = (...states) =>
    jsan.stringify(states.map(config.stateSanitizer), config.serialize.replacer, undefined, true)
  return {
    ...board,
    history,
    click,
    send,
    shown: () => jsan.parse(send(board.store.getState()))[0],
    load: (committedState) => click(monitor.importState({ ...history(), committedState })),
  }
}

const recordsIn = ({ records }) => Object.assign({}, ...Object.values(records))

describe('the app’s own stateSanitizer', () => {
  it.each([40, 600])('gets the real state of %i records, and what it hides stays hidden', (count) => {
    const { selectTotal } = table.getSelectors()
    const stateSanitizer = ({ cards }, index) => ({
      cards: { ...table.updateOne(cards, { id: 'p7', changes: { title: '***' } }), token: '***' },
      seen: [selectTotal(cards), index],
    })
    const { store, send, shown } = setUp(cardsOf(count), { stateSanitizer })
    expect(send(store.getState())).not.toMatch(/hunter2|"Card 7"|ranks/)
    expect(shown().seen).toEqual([count, 0])
  })

  it.each([
    ['hides the records', () => '<hidden>'],
    ['cuts them short', (records) => records.slice(0, 3)],
  ])('may damage a collection: one that %s is shown, and not imported', (_, damage) => {
    const stateSanitizer = ({ cards: { collection } }) => ({
      cards: { collection: { ...collection, records: damage(collection.records) } },
    })
    const { shown, load, all, errors } = setUp(cardsOf(600), { stateSanitizer })
    load(shown())
    expect(errors).toEqual([expect.stringContaining('A stateSanitizer may have removed some')])
    expect(all()).toEqual(cardsOf(600))
  })

  it('is named when a state that it has changed is imported', () => {
    const { shown, load } = setUp(cardsOf(2), { stateSanitizer: (state) => state })
    load(undefined)
    expect(warn).not.toHaveBeenCalled()
    load(shown())
    expect(warn.mock.calls).toEqual([['%s', expect.stringContaining('whatever `stateSanitizer` hid')]])
  })
})

it('shows the records of a small collection sorted by id', () => {
  const { order, records } = setUp(cardsOf(200)).shown().cards.collection
  expect(order).toEqual(cardsOf(200).map(({ id }) => id))
  expect(Object.keys(records)).toEqual(order.toSorted())
})

describe('the undo steps of a small collection', () => {
  it.each([40, 300, 500])('of %i records take about as much to send as in the stored layout', (count) => {
    const { store, edit, send, undo } = setUp(cardsOf(count), {}, { undo: true })
    const sizeRatio = () =>
      send(store.getState()).length / jsan.stringify([store.getState()], undefined, undefined, true).length
    for (let n = 0; n < 100; n++) edit(`p${(n * 7) % count}`, `Edit ${n}`)
    expect(sizeRatio()).toBeLessThan(2)
    for (let n = 0; n < 100; n++) store.dispatch(undo())
    expect(sizeRatio()).toBeLessThan(2)
  })

  it('leave the present by id, also one that has been a step', () => {
    const { store, edit, shown, undo } = setUp(cardsOf(300), {}, { undo: true })
    edit('p137', 'Edited')
    expect(shown().cards.collection.records.p137.title).toBe('Edited')
    store.dispatch(undo())
    expect(shown().cards.collection.records.p137.title).toBe('Card 137')
  })
})

describe('a large collection', () => {
  it('is shown whole and sorted after each of many changes, also of older states', () => {
    const { store, added, removed, edit, shown, all, click } = setUp(cardsOf(700))
    let seed = 1
    const random = (below) => (seed = (seed * 48_271) % 2_147_483_647) % below
    for (let step = 1; step <= 150; step++) {
      const id = `p${random(900)}`
      if (step % 3 === 0) edit(id, `Edit ${step}`)
      else store.dispatch(step % 3 === 1 ? added({ id, title: 'New' }) : removed(id))
      if (step % 20 === 0) click(monitor.toggleAction(1 + random(step)))
      const { collection } = shown().cards
      const sorted = all().sort((a, b) => (a.id < b.id ? -1 : 1))
      expect(Object.values(recordsIn(collection))).toEqual(sorted)
    }
  })

  it('is sent about once for 50 states, and once for 50 undo steps', () => {
    const { store, edit, send, history } = setUp(cardsOf(10_000), {}, { undo: true })
    const once = send(store.getState()).length
    for (let n = 0; n < 50; n++) edit(`p${n * 199}`, 'Edited')
    expect(send(store.getState()).length).toBeLessThan(4 * once)
    expect(send(...history().computedStates.map(({ state }) => state)).length).toBeLessThan(4 * once)
  })

  it('keeps the values that JSON lacks, and passes each to the app’s replacer', () => {
    const loop = {}
    loop.self = loop
    const odd = [new Date(5), undefined, Number.NaN, new Set([1]), loop]
    for (const value of odd) {
      const { shown } = setUp([{ id: 'odd', value }, ...cardsOf(600)])
      expect(recordsIn(shown().cards.collection).odd).toStrictEqual({ id: 'odd', value })
    }
    const tagged = setUp([{ id: 'odd', $jsan: 'd5' }, ...cardsOf(600)])
    expect(tagged.send(tagged.store.getState())).toContain('"$jsan":["d5"]')
    const replacer = (key, value) => (key === 'title' ? '***' : value)
    const { store, send } = setUp(cardsOf(600), { serialize: { replacer } })
    expect(send(store.getState())).not.toContain('Card')
  })

  it('spares jsan the records that are plain JSON', () => {
    const { store, send } = setUp(cardsOf(600))
    const walked = vi.spyOn(RegExp.prototype, 'test')
    const text = send(store.getState())
    // jsan tests the name of each field that it walks.
    const fields = walked.mock.calls.flat()
    walked.mockRestore()
    expect([text.includes('Card 599'), fields.includes('token'), fields.includes('title')]).toEqual([
      true,
      true,
      false,
    ])
  })

  it('gives one warning past 5,000 records, and only once the monitor is sent a state', () => {
    setUp(cardsOf(5000)).shown()
    const { edit, shown } = setUp(cardsOf(5001))
    edit('p1', 'Unseen')
    expect(warn).not.toHaveBeenCalled()
    shown()
    edit('p1', 'Seen')
    shown()
    expect(warn.mock.calls).toEqual([['%s', expect.stringMatching(/5,001 records.*inspector\(\)/)]])
  })
})

it.each([40, 600])('imports the undo steps of %i records, and goes on from them', (count) => {
  const first = setUp(cardsOf(count), {}, { undo: true })
  first.store.dispatch(first.removed('p3'))
  first.edit('p4', 'Edited')
  expect(JSON.stringify(first.shown())).not.toContain('ranks')

  const { store, load, all, undo, added, removed } = setUp([], {}, { undo: true })
  load(JSON.parse(JSON.stringify(first.shown())))
  expect(all()).toEqual(first.all())
  for (const action of [undo(), undo(), removed('p0'), added({ id: 'new' })]) store.dispatch(action)
  expect(all()).toEqual([...cardsOf(count).slice(1), { id: 'new' }])
})

it('shows and restores a collection inside a record', () => {
  const list = table.getInitialState(undefined, cardsOf(40))
  const { store, shown } = setUp([{ id: 'outer', list }, ...cardsOf(600)])
  expect(recordsIn(shown().cards.collection).outer.list.collection.records.p37.title).toBe('Card 37')
  expect(firstStateOf({ committedState: shown() })).toEqual(store.getState())
})

describe('an import that has a lazy slice', () => {
  function exported(commit) {
    const { store, click, history } = setUp([])
    store.add({ slices: [notes] })
    if (commit) click(monitor.commit())
    store.dispatch(notes.actions.written('Hi'))
    return history()
  }

  it.each([false, true])('names it unless the page has loaded it (committed: %s)', (commit) => {
    const [without, loaded] = [setUp([]), setUp([])]
    loaded.store.add({ slices: [notes] })
    for (const { click } of [without, loaded]) click(monitor.importState(exported(commit)))
    expect(without.errors).toEqual([expect.stringContaining('the slice "notes"')])
    expect([loaded.errors, loaded.store.getState().notes]).toEqual([[], ['Hi']])
  })

  it('is left to the inspector if that has loaded it', () => {
    const { click, errors } = setUp([])
    click(monitor.importState({ ...exported(), computedStates: [] }))
    expect(errors).toEqual([])
  })
})

describe('an import of plain JSON', () => {
  const boardWith = (value) => setUp([{ id: 'odd', value }, ...cardsOf(40)])
  const asJson = (value) => JSON.parse(JSON.stringify(value))

  it.each([
    ['Date', new Date(5)],
    ['Map', new Map([[1, 2]])],
    ['Set', new Set([1])],
  ])('warns that it has lost a %s', (kind, value) => {
    const { shown, load } = boardWith(value)
    load(shown())
    expect(warn).not.toHaveBeenCalled()
    load(asJson(shown()))
    const place = `at cards.collection.records.odd.value, where this page has a ${kind}.`
    expect(warn.mock.calls).toEqual([['%s', expect.stringContaining(place)]])
  })

  it('warns also if that makes a reducer throw', () => {
    const { store, shown, load, errors } = boardWith(new Map())
    const file = asJson(shown())
    const first = store.getState()
    store.replaceReducer((given) => {
      const state = { ...first, ...given }
      table.getSelectors().selectById(state.cards, 'odd').value.has(1)
      return state
    })
    load(file)
    expect([errors.length, warn.mock.calls.length]).toEqual([1, 1])
  })

  it.each([
    [new Date(5).toJSON(), new Date(6).toJSON()],
    [new Date(5), 'never'],
    [{ a: 1 }, {}],
    [new Map(), { a: 1 }],
  ])('is silent if the page has %o and the file %o', (own, imported) => {
    boardWith(own).load(asJson(boardWith(imported).shown()))
    expect(warn).not.toHaveBeenCalled()
  })
})
