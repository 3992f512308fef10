import * as ours from '@millrace/observable'
import { createEffect } from '@millrace/store'
import * as rx from 'rxjs'
import { TestScheduler as RxTestScheduler } from 'rxjs/testing'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { createHarness, TestScheduler, virtualClock } from '../index.ts'

const assertEqual = (actual, expected) => expect(actual).toEqual(expected)
const failWith = (message) => () => {
  throw new Error(message)
}
const fail = failWith('Boom')
const logged = () => vi.mocked(console.error).mock.calls.map(([, error]) => error.message)

// Each is given a source of one value, and one that fails with "Boom".
const mistakes = [
  ['next throws', (values) => values.subscribe(fail)],
  ['complete throws', (values) => values.subscribe({ complete: fail })],
  ['error throws', (_, failing) => failing.subscribe({ error: fail })],
  ['nothing handles an error', (_, failing) => failing.subscribe()],
  ['a teardown throws', (values) => values.subscribe().add(fail)],
]

beforeEach(() => {
  vi.useFakeTimers()
  vi.spyOn(console, 'error').mockImplementation(() => {})
})

afterEach(() => {
  for (const { config } of [ours, rx])
    Object.assign(config, { onUnhandledError: null, onStoppedNotification: null })
  try {
    // Whatever is thrown here would have surfaced in a later test.
    vi.runAllTimers()
    expect([ours.config.clock, ours.config.defer]).toEqual([null, undefined])
  } finally {
    vi.useRealTimers()
    vi.restoreAllMocks()
  }
})

describe.each([
  ['Millrace', TestScheduler, ours],
  ['RxJS', RxTestScheduler, rx],
])('run on %s', (_, Scheduler, lib) => {
  const run = (test) => new Scheduler(assertEqual).run(test)

  it.each(mistakes)('fails when %s', (_, act) => {
    expect(() => run(({ cold }) => act(cold('-a|'), cold('-#', {}, new Error('Boom'))))).toThrow('Boom')
  })

  it('fails for an error from before time passes', () => {
    expect(() => run(() => lib.of(1).subscribe(fail))).toThrow('Boom')
  })

  it('stops in the frame of the error', () => {
    const next = vi.fn(fail)
    expect(() => run(() => lib.interval(1).pipe(lib.take(9)).subscribe(next))).toThrow('Boom')
    expect(next).toHaveBeenCalledOnce()
  })

  it('throws from its own flush, and only once', () =>
    run(({ cold, flush }) => {
      cold('-a').subscribe(fail)
      expect(flush).toThrow('Boom')
    }))

  it('gives the error to onUnhandledError in its frame, and goes on', () => {
    const scheduler = new Scheduler(assertEqual)
    const log = []
    lib.config.onUnhandledError = ({ message }) => log.push([scheduler.now(), message])
    scheduler.run(({ cold }) => cold('-a-b').subscribe(fail))
    expect(log).toEqual([
      [1, 'Boom'],
      [3, 'Boom'],
    ])
  })

  it('fails when onUnhandledError throws', () => {
    lib.config.onUnhandledError = failWith('Handler')
    expect(() => run(({ cold }) => cold('#').subscribe())).toThrow('Handler')
  })

  it('calls onStoppedNotification before it returns', () => {
    lib.config.onStoppedNotification = vi.fn()
    run(() => new lib.Observable((out) => void [out.complete(), out.next(1)]).subscribe())
    expect(lib.config.onStoppedNotification).toHaveBeenCalledOnce()
  })
})

describe('the test scheduler', () => {
  it.each(mistakes)('fails a flush outside run when %s', (_, act) => {
    const scheduler = new TestScheduler(assertEqual)
    act(scheduler.createColdObservable('-a|'), scheduler.createColdObservable('-#', {}, new Error('Boom')))
    expect(() => scheduler.flush()).toThrow('Boom')
  })

  it('throws the first error and logs the others', () => {
    const test = () => {
      ours.of(1).subscribe(failWith('Second'))
      ours.of(1).subscribe(failWith('Third'))
      throw new Error('First')
    }
    expect(() => new TestScheduler(assertEqual).run(test)).toThrow('First')
    expect(logged().sort()).toEqual(['Second', 'Third'])
  })

  it.each([
    ['a subscriber', ({ cold }) => cold('a').subscribe(fail)],
    ['the test', fail],
  ])('leaves nothing for the next run when %s throws', (_, act) => {
    const scheduler = new TestScheduler(assertEqual)
    const test = (helpers) => {
      helpers.expectObservable(helpers.cold('--a')).toBe('--b')
      helpers.cold('--a').subscribe(failWith('Cold'))
      helpers.hot('--a').subscribe(failWith('Hot'))
      act(helpers)
    }
    expect(() => scheduler.run(test)).toThrow('Boom')
    scheduler.run(() => {})
  })
})

describe.each([
  ['a virtual clock', () => virtualClock()],
  ['a harness', () => createHarness({ slices: [] })],
  ['a harness with onError', () => createHarness({ slices: [], onError() {} })],
])('%s', (_, create) => {
  it.each(mistakes)('rejects when %s', async (_, act) => {
    const { runAll, dispose } = create()
    act(ours.timer(1), ours.timer(1).pipe(ours.map(fail)))
    await expect(runAll()).rejects.toThrow('Boom')
    dispose()
  })

  it('rejects even if a real timer fires while time passes', async () => {
    const { advance, dispose } = create()
    ours.of(1).subscribe(fail)
    const advanced = advance(0)
    vi.runAllTimers()
    await expect(advanced).rejects.toThrow('Boom')
    dispose()
  })

  it('throws from dispose when no time has passed', () => {
    const { dispose } = create()
    ours.of(1).subscribe(fail)
    expect(dispose).toThrow('Boom')
  })

  it('throws from a real timer when the test waits for one instead', () => {
    const { dispose } = create()
    ours.of(1).subscribe(fail)
    expect(() => vi.runAllTimers()).toThrow('Boom')
    dispose()
  })

  it('leaves the error to onUnhandledError', async () => {
    const { advance, dispose } = create()
    ours.config.onUnhandledError = vi.fn()
    ours.timer(1).subscribe(fail)
    await advance(1)
    dispose()
    expect(ours.config.onUnhandledError).toHaveBeenCalledOnce()
  })
})

it('keeps errors with the newer clock when the older is disposed of first', () => {
  const [older, newer] = [virtualClock(), virtualClock()]
  older.dispose()
  ours.of(1).subscribe(fail)
  expect(newer.dispose).toThrow('Boom')
})

it('loses none of the errors of a harness', () => {
  const broken = (name) => createEffect(name, () => ours.throwError(() => new Error(name)))
  const { dispose } = createHarness({ slices: [], effects: [broken('one'), broken('two')] })
  ours.of(1).subscribe(fail)
  expect(dispose).toThrow('Boom')
  expect(logged().sort().join()).toMatch(/effect "one".*effect "two"/)
})

it('says first why a harness could not be made', () => {
  const dependencies = () => ours.of(1).subscribe(fail)
  expect(() => createHarness({ dependencies })).toThrow('either `slices` or `reducer`')
  expect(logged()).toEqual(['Boom'])
})
