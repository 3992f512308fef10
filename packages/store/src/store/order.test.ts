import { filter, from, map, mergeMap, of, tap, timer, withLatestFrom } from '@millrace/observable'
import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { added, collect, fail, watchedStore } from '../../test/fixtures.ts'
import { createEffect, createTask } from '../index.ts'

const answer = (name, heard, ...types) =>
  createEffect(name, ({ on }) => on(heard).pipe(mergeMap(() => types.map((type) => ({ type })))))

describe('one order', () => {
  it('lets every effect see an action before any answer to it', () => {
    const seen = []
    const last = createEffect('last', ({ action$ }) => action$.pipe(tap(({ type }) => seen.push(type))), {
      dispatch: false,
    })
    const { store } = watchedStore({
      effects: [answer('1', 'a', 'b', 'c'), answer('2', 'b', 'e'), answer('3', 'a', 'd'), last],
    })
    store.dispatch({ type: 'a' })
    expect(seen).toEqual(['a', 'b', 'c', 'd', 'e'])
  })

  it('shows middleware an action’s whole passage before the answer to it', () => {
    const log = []
    const logger = () => (next) => (action) => {
      next(action)
      log.push(action.type)
    }
    watchedStore({ middleware: [logger], effects: [answer('1', 'a', 'b')] }).store.dispatch({ type: 'a' })
    expect(log).toEqual(['a', 'b'])
  })

  it('gives an effect the state that its action produced, though a subscriber has moved on', () => {
    const seen = []
    const reader = createEffect(
      'reader',
      ({ on, state$, getState }) =>
        on(added).pipe(
          withLatestFrom(state$),
          tap(([, state]) => seen.push([state.counter.count, getState().counter.count])),
        ),
      { dispatch: false },
    )
    const { store, count } = watchedStore({ effects: [reader] })
    store.subscribe(() => count() === 1 && store.dispatch(added(10)))
    store.dispatch(added(1))
    expect(seen).toEqual([
      [1, 1],
      [11, 11],
    ])
  })

  it('holds under random re-entrant dispatches and errors', () => {
    const type = fc.constantFrom('a', 'b', 'c', 'd', 'poison')
    const reaction = fc.record({
      role: fc.constantFrom('listener', 'state$', 'action$', 'plugin', 'on', 'everything', 'task'),
      when: type,
      sends: fc.array(type, { maxLength: 3 }),
      throws: fc.boolean(),
    })
    fc.assert(
      fc.property(fc.array(reaction, { maxLength: 8 }), fc.array(type, { maxLength: 6 }), checkOrder),
      {
        seed: 2026,
        numRuns: 600,
      },
    )
  })
})

/** The state is the list of reduced actions, so every party's log can be held against it. */
function checkOrder(reactions, typesToDispatch) {
  let fuel = 60
  let serial = 0
  const emitted = []
  const actionLogs = []
  const stateLogs = []
  const faults = []
  const effects = []
  const plugins = []
  const subscribers = []
  const make = (type) => ({ type, id: ++serial })
  const logIn = (logs) => logs[logs.push([]) - 1]

  function dispatchNow(type) {
    const action = make(type)
    let threw = false
    try {
      store.dispatch(action)
    } catch {
      threw = true
    }
    if (threw !== (type === 'poison') || store.getState().includes(action) === threw) faults.push(action)
  }

  reactions.forEach(({ role, when, sends, throws }, index) => {
    const name = `${role} ${index}`
    const fires = (action) => action?.type === when && fuel-- > 0
    const react = (action) => {
      if (!fires(action)) return
      sends.forEach(dispatchNow)
      if (throws) fail(name)
    }
    const logAndReact = (log) => (value) => {
      react(Array.isArray(value) ? value.at(-1) : value)
      log.push(value)
    }
    const logFirst = (log) => (action) => {
      log.push(action)
      react(action)
    }
    function* outputs(action) {
      if (!fires(action)) return
      for (const type of sends) yield emitted[emitted.push(make(type)) - 1]
      if (throws) fail(name)
    }

    if (role === 'listener') subscribers.push(() => store.subscribe(() => react(store.getState().at(-1))))
    if (role === 'state$') subscribers.push(() => store.state$.subscribe(logAndReact(logIn(stateLogs))))
    if (role === 'action$') subscribers.push(() => store.action$.subscribe(logFirst(logIn(actionLogs))))
    if (role === 'plugin') {
      const hear = logFirst(logIn(actionLogs))
      plugins.push({ name, connect: () => ({ onAction: ({ action }) => hear(action) }) })
    }
    if (role === 'task') {
      const task = createTask(name, { concurrency: 'concat', run: react })
      effects.push(
        task,
        createEffect(`ask ${name}`, ({ on }) => on(when).pipe(map((action) => task(action)))),
      )
    }
    if (role === 'on' || role === 'everything') {
      const log = logIn(actionLogs)
      log.only = role === 'on' ? when : undefined
      const setup = ({ on, action$, state$ }) =>
        (role === 'on' ? on(when) : action$).pipe(
          withLatestFrom(state$),
          mergeMap(([action, state]) => {
            log.push(action)
            if (state.at(-1) !== action) faults.push(action)
            return outputs(action)
          }),
        )
      effects.push(createEffect(name, setup))
    }
  })

  const reducer = (log = [], action) =>
    action.type === 'poison' ? fail('poison') : action.type.startsWith('@@') ? log : [...log, action]
  const { store } = watchedStore({ reducer, effects, plugins })
  for (const subscribe of subscribers) subscribe()

  for (const type of typesToDispatch) {
    dispatchNow(type)
    const reduced = store.getState()
    expect(faults).toEqual([])
    for (const log of actionLogs) {
      expect([...log]).toEqual(reduced.filter((action) => !log.only || action.type === log.only))
    }
    for (const log of stateLogs) {
      const lengths = log.map((state) => state.length)
      expect(lengths).toEqual([...new Set(lengths)].sort((a, b) => a - b))
    }
    expect(reduced.filter((action) => emitted.includes(action))).toEqual(
      emitted.filter((action) => action.type !== 'poison'),
    )
  }
}

describe('start-up', () => {
  const hello = createEffect('hello', () => of({ type: 'a' }))

  it('releases output once all effects listen, before createStore returns', () => {
    expect(watchedStore({ effects: [hello, answer('later', 'a', 'b')] }).types()).toEqual(['a', 'b'])
  })

  it('does the same for add', () => {
    const { store, types } = watchedStore()
    store.add({ effects: [hello, answer('later', 'a', 'b')] })
    expect(types()).toEqual(['a', 'b'])
  })

  it('lets effects hear what a plugin dispatches at its start', () => {
    const plugin = { name: 'early', connect: (host) => ({ onStart: () => host.dispatch({ type: 'a' }) }) }
    expect(watchedStore({ plugins: [plugin], effects: [answer('1', 'a', 'b')] }).types()).toEqual(['a', 'b'])
  })
})

describe('loops', () => {
  const quiet = { plugins: [], reducer: (n = -1) => n + 1 }

  it('stops effects that answer each other, names just the cycle, and works afterwards', () => {
    const { store, errors } = watchedStore({
      ...quiet,
      effects: [
        answer('lead-in', 'go', 'ping'),
        answer('left', 'ping', 'pong'),
        answer('right', 'pong', 'ping'),
      ],
    })
    store.dispatch({ type: 'go' })
    expect(store.getState()).toBe(100_001)
    expect(errors).toHaveLength(1)
    expect(errors[0].error.message).toMatch(/"(left|right)" -> "(left|right)" -> "\1"\./)
    expect(errors[0].error.message).not.toContain('lead-in')
    store.dispatch({ type: 'other' })
    expect(store.getState()).toBe(100_002)
  })

  it('stops a cycle that doubles at each round', { tags: 'slow' }, () => {
    const { store, errors } = watchedStore({ ...quiet, effects: [answer('twice', 'a', 'a', 'a')] })
    store.dispatch({ type: 'a' })
    expect(errors.map(({ error }) => error.message)).toEqual([expect.stringContaining('"twice" -> "twice"')])
  })

  it('stops a cycle through a task, and still ends each request', { tags: 'slow' }, () => {
    const task = createTask('work', { run: () => 1 })
    const { store, errors, types } = watchedStore({
      effects: [task, answer('again', 'work/fulfilled', 'work')],
    })
    store.dispatch(task())
    expect(errors[0].error.message).toMatch(/"work" -> "again"|"again" -> "work"/)
    expect(types().at(-1)).toBe('work/fulfilled')
  })

  it('stops a subscriber that dispatches without end', () => {
    const { store, errors } = watchedStore(quiet)
    store.subscribe(() => store.dispatch({ type: 'again' }))
    store.dispatch({ type: 'go' })
    expect(errors).toMatchObject([
      { source: 'subscriber', error: { message: expect.stringMatching(/endless/) } },
    ])
  })

  it('lets a chain of 20,000 run', () => {
    const countdown = createEffect('countdown', ({ on }) =>
      on('left').pipe(
        filter(({ n }) => n > 0),
        map(({ n }) => ({ type: 'left', n: n - 1 })),
      ),
    )
    const { store, errors } = watchedStore({ ...quiet, effects: [countdown] })
    store.dispatch({ type: 'left', n: 20_000 })
    expect([store.getState(), errors]).toEqual([20_001, []])
  })

  it('does not take a backlog for a chain', () => {
    const flood = createEffect('flood', () => from(Array(150_000).fill({ type: 'a' })))
    const { store, errors } = watchedStore({ ...quiet, effects: [flood, answer('echo', 'a', 'b')] })
    expect([store.getState(), errors]).toEqual([300_000, []])
  })

  it('does not take a loop that waits between rounds for an endless one', { tags: 'slow' }, async () => {
    let left = 60_000
    const poll = createTask('poll', { run: async () => --left })
    const again = createEffect('again', ({ on }) =>
      on(poll.fulfilled).pipe(
        filter(({ payload }) => payload > 0),
        map(() => poll()),
      ),
    )
    const { store, errors } = watchedStore({ ...quiet, effects: [poll, again] })
    store.dispatch(poll())
    await store.settled()
    expect([left, errors]).toEqual([0, []])
  })
})

describe('origins', () => {
  it('tells who sent each action, and in answer to what', () => {
    vi.useFakeTimers()
    const task = createTask('task', { run: (_, { dispatch }) => dispatch({ type: 'progress' }) })
    const slow = createEffect('slow', () => timer(10).pipe(map(() => ({ type: 'tick' }))))
    const extra = (api) => (next) => (action) => {
      next(action)
      if (action.type === 'tick') api.dispatch({ type: 'extra' })
    }
    const { store, transitions } = watchedStore({
      effects: [answer('quick', 'go', 'task'), task, slow],
      middleware: [extra],
    })
    const actions = collect(store.action$)
    store.dispatch({ type: 'go' })
    vi.advanceTimersByTime(10)
    vi.useRealTimers()

    const fromTask = { source: 'task', name: 'task', cause: actions[1] }
    expect(transitions.map(({ action, origin }) => [action.type, origin])).toEqual([
      ['go', { source: 'app' }],
      ['task', { source: 'effect', name: 'quick', cause: { type: 'go' } }],
      ['task/pending', fromTask],
      ['progress', fromTask],
      ['task/fulfilled', fromTask],
      ['tick', { source: 'effect', name: 'slow' }],
      ['extra', { source: 'middleware' }],
    ])
  })
})
