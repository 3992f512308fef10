import {
  debounceTime,
  defer,
  finalize,
  map,
  mergeMap,
  of,
  Subject,
  startWith,
  switchMap,
  throwError,
} from '@millrace/observable'
import * as rx from 'rxjs'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { added, broke, fail, microtasks, watchedStore } from '../../test/fixtures.ts'
import { createAction, createEffect } from '../index.ts'

afterEach(() => vi.useRealTimers())

const go = createAction('go')
const fragile = createEffect('fragile', ({ on }) =>
  on(go).pipe(map(({ payload }) => (payload ? added() : fail('no')))),
)

describe('an effect', () => {
  it('hears the creators and types that it asks for, each action once', () => {
    const echo = createEffect('echo', ({ on }) => on(go, 'other', 'go').pipe(map(() => added())))
    const { store, count } = watchedStore({ effects: [echo] })
    for (const type of ['go', 'other', 'unrelated']) store.dispatch({ type })
    expect(count()).toBe(2)
  })

  it('may be written with RxJS', () => {
    const effect = createEffect('rx', ({ on }) => rx.from(on(go)).pipe(rx.map(() => added())))
    const { store, count } = watchedStore({ effects: [effect] })
    store.dispatch(go())
    expect(count()).toBe(1)
  })

  it('has its output ignored with dispatch: false', () => {
    const { types, errors } = watchedStore({
      effects: [createEffect('mute', () => of(go(), 1), { dispatch: false })],
    })
    expect([types(), errors]).toEqual([[], []])
  })
})

describe('a failing effect', () => {
  it('handles the 51st action after throwing on 50, and another’s debounce survives', () => {
    vi.useFakeTimers()
    const patient = createEffect('patient', ({ on }) =>
      on('typed').pipe(
        debounceTime(300),
        map(() => added(100)),
      ),
    )
    const { store, count, errors } = watchedStore({ effects: [fragile, patient] })
    store.dispatch({ type: 'typed' })
    for (let i = 0; i < 50; i++) store.dispatch(go(false))
    store.dispatch(go(true))
    vi.advanceTimersByTime(300)
    expect(count()).toBe(101)
    expect(errors).toEqual(
      Array(50).fill({ error: new Error('no'), source: 'effect', name: 'fragile', action: go(false) }),
    )
  })

  it('is restarted however often it fails later, with no timer in between', async () => {
    const effect = createEffect('async', ({ on }) =>
      on(go).pipe(mergeMap(async ({ payload }) => (payload ? added() : fail('no')))),
    )
    const { store, count, errors } = watchedStore({ effects: [effect] })
    for (let i = 0; i <= 300; i++) {
      store.dispatch(go(i === 300))
      await microtasks()
    }
    expect([count(), errors.length]).toEqual([1, 300])
  })

  it('lets go of the failed run before the next one starts', () => {
    const log = []
    const effect = createEffect('tidy', ({ on }) => {
      log.push('start')
      return on(go).pipe(
        map(() => fail('no')),
        finalize(() => log.push('stop')),
      )
    })
    watchedStore({ effects: [effect] }).store.dispatch(go())
    expect(log).toEqual(['start', 'stop', 'start'])
  })

  it.each([
    ['throws', () => fail('at once'), /at once/],
    ['errors', () => throwError(() => new Error('at once')), /at once/],
    ['returns nothing', () => {}, /Effect "early" returned undefined instead of a stream/],
    ['returns an action', () => go(), /instead of a stream/],
    ['listens for undefined', ({ on }) => on(undefined), /"early" got undefined.*circular import/],
  ])('is stopped and reported when it %s as it starts', (_, setup, message) => {
    const spy = vi.fn(setup)
    const { store, errors, count } = watchedStore({ effects: [createEffect('early', spy), fragile] })
    store.dispatch(go(true))
    expect(errors).toMatchObject([{ source: 'effect', name: 'early', stopped: true }])
    expect(errors[0].error.message).toMatch(message)
    expect([spy.mock.calls.length, count()]).toEqual([1, 1])
  })

  it('is restarted ever more slowly when it keeps failing by itself', async () => {
    vi.useFakeTimers()
    const spinner = createEffect('spinner', () => defer(async () => fail('no')).pipe(startWith(go())))
    const { errors, store } = watchedStore({ effects: [spinner] })
    await vi.advanceTimersByTimeAsync(999)
    expect(errors).toHaveLength(101)
    await vi.advanceTimersByTimeAsync(6001)
    expect(errors).toHaveLength(104)
    store.dispose()
    expect(vi.getTimerCount()).toBe(0)
  })

  it('loses nothing of a burst of messages in which every second one is bad', () => {
    const socket = new Subject()
    const { count } = watchedStore({
      effects: [createEffect('socket', () => socket.pipe(map(JSON.parse), map(added)))],
    })
    for (let i = 0; i < 600; i++) socket.next(i % 2 ? '1' : '{')
    expect(count()).toBe(300)
  })

  it.each([
    ['at once', map],
    ['later', (project) => switchMap(async (state) => project(state))],
  ])('outlives a state that it fails on %s', async (_, operator) => {
    const seen = []
    const read = ({ counter }) => (counter.count === 1 ? fail('odd') : seen.push(counter.count))
    const effect = createEffect('reader', ({ state$ }) => state$.pipe(operator(read)), { dispatch: false })
    const { store, errors } = watchedStore({ effects: [effect] })
    for (let i = 0; i < 3; i++) {
      store.dispatch(added())
      await new Promise((resolve) => setTimeout(resolve))
    }
    expect(seen).toEqual([0, 2, 3])
    expect(errors[0]).toMatchObject({ name: 'reader' })
    expect(errors.filter(({ stopped }) => stopped)).toEqual([])
  })

  it('is reported for output that is no action, and goes on', () => {
    const { errors, count } = watchedStore({
      effects: [createEffect('sloppy', () => of(undefined, added, added()))],
    })
    expect(errors.map(({ name, error }) => [name, error.message])).toEqual([
      [
        'sloppy',
        expect.stringMatching(/"sloppy" emitted undefined instead of an action.\n.*dispatch: false/),
      ],
      ['sloppy', expect.stringMatching(/action creator "counter\/added"/)],
    ])
    expect(count()).toBe(1)
  })

  it('has a reducer’s error on its action reported, and its next action dispatched', () => {
    const { errors, types } = watchedStore({ effects: [createEffect('sender', () => of(broke(), added()))] })
    expect(errors).toEqual([
      { error: new Error('reducer broke'), source: 'reducer', name: 'sender', action: broke() },
    ])
    expect(types()).toEqual([added.type])
  })
})
