import { from } from '@millrace/observable'
import { applyMiddleware } from 'redux'
import * as rx from 'rxjs'
import { describe, expect, it, vi } from 'vitest'
import { added, broke, collect, counter, fail, watchedStore } from '../../test/fixtures.ts'
import { createSlice, createStore, createTask } from '../index.ts'

describe('Redux’s contract', () => {
  it('has run the reducer when dispatch returns, also inside a subscriber', () => {
    const { store, count } = watchedStore()
    const seen = []
    store.subscribe(() => {
      if (count() !== 1) return
      store.dispatch(added(10))
      seen.push(count())
    })
    const action = added(1)
    expect(store.dispatch(action)).toBe(action)
    expect(seen).toEqual([11])
  })

  it('calls a listener after every action, with no arguments, until it leaves', () => {
    const { store } = watchedStore()
    const listener = vi.fn()
    const leave = store.subscribe(listener)
    store.dispatch({ type: 'changes nothing' })
    leave()
    leave()
    store.dispatch(added())
    expect(listener.mock.calls).toEqual([[]])
  })

  it('does not tell a listener of an action from before it subscribed', () => {
    const { store } = watchedStore()
    const late = vi.fn()
    const leave = store.subscribe(() => {
      leave()
      store.dispatch(added())
      store.subscribe(late)
    })
    store.dispatch(added())
    expect(late).not.toHaveBeenCalled()
  })

  it('runs a plain reducer from its preloaded state, and can replace it', () => {
    const store = createStore({
      reducer: (n = 0, { type }) => (type === 'up' ? n + 1 : n),
      preloadedState: 5,
    })
    const states = collect(store.state$)
    store.dispatch({ type: 'up' })
    store.replaceReducer((n, { type }) => (type === 'up' ? n + 100 : n))
    store.dispatch({ type: 'up' })
    expect(states).toEqual([5, 6, 106])
  })

  it('keeps the old reducer when its replacement throws', () => {
    const { store, count } = watchedStore()
    expect(() => store.replaceReducer(() => fail('no good'))).toThrow('no good')
    store.dispatch(added())
    expect(count()).toBe(1)
  })

  it('runs middleware in order, then enhancers, and returns what middleware returns', () => {
    const order = []
    const note = (name) => () => (next) => (action) => {
      order.push(name)
      return next(action)
    }
    const thunk = (api) => (next) => (action) => (typeof action === 'function' ? action(api) : next(action))
    const { store } = watchedStore({
      middleware: [thunk, note('a'), note('b')],
      enhancers: [applyMiddleware(note('enhancer'))],
    })
    const result = store.dispatch(({ dispatch, getState }) => {
      dispatch(added(2))
      return getState().counter.count
    })
    expect(result).toBe(2)
    expect(order).toEqual(['a', 'b', 'enhancer'])
  })

  it('keeps what an enhancer adds to the store', () => {
    const enhancer = (create) => (reducer, state) => ({ ...create(reducer, state), extra: 7 })
    expect(watchedStore({ enhancers: [enhancer] }).store.extra).toBe(7)
  })

  it.each([from, rx.from])('is an observable for `from`', (convert) => {
    const { store } = watchedStore()
    const states = collect(convert(store))
    store.dispatch(added())
    expect(states).toEqual([{ counter: { count: 0 } }, { counter: { count: 1 } }])
  })
})

describe('select', () => {
  it('emits the current value, then each change by its own measure', () => {
    const { store } = watchedStore()
    const tens = collect(
      store.select(
        (state) => [Math.floor(state.counter.count / 10)],
        (a, b) => a[0] === b[0],
      ),
    )
    for (const by of [4, 4, 4, 4]) store.dispatch(added(by))
    expect(tens).toEqual([[0], [1]])
  })

  it('does not go backwards when the first value leads to a dispatch', () => {
    const { store } = watchedStore()
    const seen = []
    store.select(counter.selectSlice).subscribe(({ count }) => {
      if (count === 0) store.dispatch(added())
      seen.push(count)
    })
    expect(seen).toEqual([0, 1])
  })
})

describe('errors stay where they happen', () => {
  it('throws a reducer’s error to the caller, changes nothing and tells no one', () => {
    const { store, count, types, errors } = watchedStore()
    const listener = vi.fn()
    store.subscribe(listener)
    expect(() => store.dispatch(broke())).toThrow('reducer broke')
    expect([count(), types(), errors, listener.mock.calls]).toEqual([0, [], [], []])
    store.dispatch(added())
    expect(count()).toBe(1)
  })

  it('reports listeners, observers, selectors and plugins that throw, and goes on with them all', () => {
    const plugin = { name: 'faulty', connect: () => ({ onAction: () => fail('plugin') }) }
    const { store, errors } = watchedStore({ plugins: [plugin] })
    store.subscribe(() => fail('listener'))
    store.state$.subscribe((state) => state.counter.count === 1 && fail('observer'))
    const odd = collect(
      store.select(({ counter }) => (counter.count === 1 ? fail('selector') : counter.count)),
    )
    store.action$.subscribe(() => fail('action$'))
    const healthy = collect(store.select((state) => state.counter.count))

    store.dispatch(added())
    expect(errors.map(({ error, source, name }) => [error.message, source, name])).toEqual([
      ['plugin', 'plugin', 'faulty'],
      ['listener', 'subscriber', undefined],
      ['observer', 'subscriber', undefined],
      ['selector', 'subscriber', undefined],
      ['action$', 'subscriber', undefined],
    ])
    expect(errors.map(({ action }) => action.type)).toEqual(Array(5).fill(added.type))
    store.dispatch(added())
    expect([healthy, odd]).toEqual([
      [0, 1, 2],
      [0, 2],
    ])
  })

  it('logs to the console by default, and when onError itself throws', () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    for (const onError of [undefined, () => fail('handler')]) {
      const store = createStore({ slices: [counter], onError })
      store.subscribe(() => fail('listener'))
      store.dispatch(added())
    }
    const lines = log.mock.calls.map((call) => call.join(' '))
    log.mockRestore()
    expect(lines).toHaveLength(3)
    expect(lines[0]).toContain('a subscriber failed on "counter/added". Error: listener')
    expect(lines[2]).toContain('onError failed too. Error: handler')
  })

  it('starts without a plugin that cannot connect, and tells plugins of errors', () => {
    const heard = []
    const { errors } = watchedStore({
      plugins: [
        { name: 'ear', connect: () => ({ onError: (_, info) => heard.push(info.name) }) },
        { name: 'broken', connect: () => fail('no') },
      ],
    })
    expect(errors).toMatchObject([{ source: 'plugin', name: 'broken' }])
    expect(heard).toEqual(['broken'])
  })
})

describe('misuse', () => {
  const task = createTask('absent', { run: () => 1 })
  const twin = createSlice({ name: 'counter', initialState: 0, reducers: {} })
  const fresh = createSlice({ name: 'fresh', initialState: 0, reducers: {} })

  it.each([
    ['undefined', (store) => store.dispatch(undefined), /got undefined instead of an action.*string `type`/],
    ['a string', (store) => store.dispatch('go'), /got a string instead/],
    ['a promise', (store) => store.dispatch(Promise.resolve()), /an instance of Promise/],
    ['no type', (store) => store.dispatch({ kind: 'x' }), /an object with keys \[kind\]/],
    ['an uncalled creator', (store) => store.dispatch(added), /"counter\/added".*Call it/],
    ['an unknown task', (store) => store.run(task), /no task "absent".*List it in `effects`/],
    ['run on a plain creator', (store) => store.run(added), /no task "counter\/added"/],
    ['a second slice of a name', (store) => store.add({ slices: [fresh, twin] }), /named "counter".*Rename/],
    ['no slice', (store) => store.add({ slices: [undefined] }), /undefined instead of a slice/],
    ['no effect', (store) => store.add({ slices: [fresh], effects: [() => {}] }), /a function in `effects`/],
    ['no selector', (store) => store.select('counter'), /a string instead of a selector/],
    ['no listener', (store) => store.subscribe({}), /instead of a listener/],
  ])('names the culprit and leaves the state alone: %s', (_, misuse, message) => {
    const { store } = watchedStore()
    const before = store.getState()
    expect(() => misuse(store)).toThrow(message)
    store.add({ slices: [counter] })
    expect(store.getState()).toBe(before)
  })

  it('refuses a dispatch from a reducer', () => {
    const store = createStore({
      reducer: (n = 0, { type }) => (type === 'outer' ? store.dispatch({ type: 'inner' }) : n + 1),
    })
    expect(() => store.dispatch({ type: 'outer' })).toThrow(/handled "outer".*from an effect/)
    expect(store.getState()).toBe(1)
  })

  it.each([
    [{}, /either `slices` or `reducer`/],
    [{ slices: [], reducer: () => 0 }, /not both/],
    [{ reducer: {} }, /instead of a reducer/],
    [{ slices: [counter, twin] }, /Two slices are named "counter"/],
    [{ slices: [], effects: [task, createTask('absent', { run: () => 2 })] }, /named "absent"/],
    [{ slices: [], plugins: [() => {}] }, /as in plugins: \[devtools\(\)\]/],
    [{ slices: [], middleware: [(api) => api.dispatch(added())] }, /while it was being created/],
  ])('refuses bad options: %#', (options, message) => {
    expect(() => createStore(options)).toThrow(message)
  })

  it('still names the culprit in production', () => {
    vi.stubEnv('NODE_ENV', 'production')
    expect(() => watchedStore().store.dispatch(added)).toThrow('Millrace: uncalled-creator (counter/added)')
    vi.unstubAllEnvs()
  })
})
