import {
  animationFrameScheduler,
  animationFrames,
  config,
  debounceTime,
  interval,
  map,
  take,
  timer,
} from '@millrace/observable'
import { createEffect, createTask } from '@millrace/store'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { createHarness, virtualClock } from '../index.ts'

const disposed = (thing) => {
  onTestFinished(thing.dispose)
  return thing
}

describe('the virtual clock', () => {
  it('lets a long chain of promises settle between timers, which fire in order of time and then of age', async () => {
    const clock = disposed(virtualClock(1000))
    const log = []
    const note = (name) => log.push(`${name} ${clock.now()}`)
    timer(20).subscribe(() => note('late'))
    timer(10).subscribe(async () => {
      for (let i = 0; i < 1000; i++) await null
      note('first')
      await clock.sleep(5)
      note('slept')
    })
    timer(10).subscribe(() => note('second'))
    await clock.advance(19)
    expect([log, clock.now(), clock.timers]).toEqual([['first 1010', 'second 1010', 'slept 1015'], 1019, 1])
  })

  it('paints every 16 ms', async () => {
    const clock = disposed(virtualClock())
    const times = []
    animationFrames()
      .pipe(take(2))
      .subscribe(({ elapsed }) => times.push(elapsed))
    await clock.runAll()
    expect(times).toEqual([16, 32])
  })

  it('paints for the next test when one ends with a frame still to come', async () => {
    for (let test = 0; test < 2; test++) {
      const clock = disposed(virtualClock())
      const times = []
      interval(0, animationFrameScheduler).subscribe(() => times.push(clock.now()))
      await clock.advance(40)
      clock.dispose()
      expect(times).toEqual([16, 32])
    }
  })

  it('gives back real time in whichever order two clocks are disposed of', () => {
    const older = virtualClock()
    const newer = virtualClock()
    older.dispose()
    newer.dispose()
    expect(config.clock).toBe(null)
  })

  it('takes a delay that is not a number as none, like a real timer', async () => {
    const clock = disposed(virtualClock())
    const woke = vi.fn()
    clock.sleep(undefined).then(woke)
    await clock.runAll()
    expect([woke.mock.calls.length, clock.now()]).toEqual([1, 0])
  })

  it('aborts a sleep', async () => {
    const clock = disposed(virtualClock())
    const controller = new AbortController()
    const sleep = clock.sleep(10, controller.signal)
    controller.abort('enough')
    await expect(sleep).rejects.toBe('enough')
    await expect(clock.sleep(10, controller.signal)).rejects.toBe('enough')
    expect(clock.timers).toBe(0)
  })

  it('says so when timers have no end, but advances through any number', async () => {
    const clock = disposed(virtualClock())
    const ticks = interval(1).subscribe()
    await clock.advance(20_000)
    await expect(clock.runAll()).rejects.toThrow('Use advance()')
    ticks.unsubscribe()
    interval(0).subscribe()
    await expect(clock.advance(1)).rejects.toThrow('still firing')
    await expect(clock.advance(NaN)).rejects.toThrow('got NaN')
  })

  it('works under a runner’s fake timers, and gives real time back', async () => {
    vi.useFakeTimers()
    const clock = virtualClock()
    await Promise.all([clock.sleep(5), clock.advance(5)])
    clock.dispose()
    vi.useRealTimers()
    expect(config.clock).toBeNull()
  })
})

describe('the harness', () => {
  const find = createTask('find', { retry: 1, run: (query, { dependencies }) => dependencies.search(query) })
  const typeAhead = createEffect('typeAhead', ({ on }) =>
    on('typed').pipe(
      debounceTime(300),
      map(({ payload }) => find(payload.trim())),
    ),
  )
  const setUp = (search, options) =>
    disposed(
      createHarness({
        slices: [],
        effects: [find, typeAhead],
        dependencies: (clock) => ({ search: (query) => clock.sleep(50).then(() => search(query)) }),
        ...options,
      }),
    )

  it('debounces 300 ms, awaits a request, and retries after 1 s', async () => {
    const { store, runAll, timeline, actions } = setUp(
      vi.fn((query) => [query]).mockRejectedValueOnce('busy'),
    )
    store.dispatch({ type: 'typed', payload: 'mill' })
    await runAll()
    expect(timeline).toEqual([
      [0, 'typed'],
      [300, 'find'],
      [300, 'find/pending'],
      [1400, 'find/fulfilled'],
    ])
    expect(actions.at(-1).payload).toEqual(['mill'])
  })

  it('fails the test when an effect fails, unless the test handles errors', async () => {
    const strict = setUp()
    strict.store.dispatch({ type: 'typed' })
    await expect(strict.advance(300)).rejects.toThrow(/from effect "typeAhead": TypeError/)
    strict.dispose()

    const onError = vi.fn()
    const lenient = setUp(undefined, { onError })
    lenient.store.dispatch({ type: 'typed' })
    await lenient.advance(300)
    expect(onError).toHaveBeenCalledOnce()
  })

  it('still fails the test when `onError` is passed as undefined', async () => {
    const broken = createEffect('broken', () =>
      timer(1).pipe(
        map(() => {
          throw new Error('Boom')
        }),
      ),
    )
    const { advance } = disposed(createHarness({ slices: [], effects: [broken], onError: undefined }))
    await expect(advance(1)).rejects.toThrow('Boom')
  })

  it('names a task that no timer will end', async () => {
    const { store, runAll } = setUp(() => new Promise(() => {}))
    store.dispatch(find('x'))
    await expect(runAll()).rejects.toThrow('Still pending: "find"')
  })

  it('names the last action when timers have no end', async () => {
    const poll = createEffect('poll', () => interval(1000).pipe(map(() => ({ type: 'polled' }))))
    const { runAll } = setUp(undefined, { effects: [poll] })
    await expect(runAll()).rejects.toThrow(/still firing.*keeps retrying.*The last action was "polled"/)
  })

  it('gives the error that the store has reported when timers have no end', async () => {
    const { store, runAll, dispose } = setUp()
    store.dispatch({ type: 'typed' })
    interval(1000).subscribe()
    await expect(runAll()).rejects.toThrow(/still firing.*from effect "typeAhead": TypeError/)
    expect(dispose).not.toThrow()
  })

  it('leaves real time in place when the store cannot be made', () => {
    expect(() => createHarness({})).toThrow('either `slices` or `reducer`')
    expect(config.clock).toBeNull()
  })
})
