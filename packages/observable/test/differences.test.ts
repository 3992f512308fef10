// One test for each difference from RxJS that docs/observables.md lists.
import { describe, expect, it } from 'vitest'
import { ours, rxjs } from './libraries.ts'

const differences = {
  'a teardown’s error is not swallowed by the operator above': [
    (lib, log) => {
      const source = new lib.Subject()
      const fail = (message) => () => {
        throw new Error(message)
      }
      source
        .pipe(lib.map(lib.identity), lib.map(fail('callback')))
        .subscribe({ error: (error) => log(error.message) })
        .add(fail('teardown'))
      try {
        source.next(1)
      } catch (error) {
        log(error.name)
      }
    },
    { ours: ['callback', 'UnsubscriptionError'], rxjs: ['callback'] },
  ],
  'a synchronous closing stream closes a buffer once': [
    (lib, log) => lib.NEVER.pipe(lib.bufferToggle([0], () => [1, 2])).subscribe(log),
    { ours: [[]], rxjs: [[], []] },
  ],
  'a value that is fed back does not emit a timed buffer twice': [
    (lib, log) => {
      const source = new lib.Subject()
      const time = new lib.VirtualTimeScheduler(undefined, 1)
      source.pipe(lib.bufferTime(10, 1, 2, time), lib.take(4)).subscribe((values) => {
        log([...values])
        if (values[1] === 2) source.next(3)
      })
      time.flush()
      source.next(1)
      source.next(2)
    },
    {
      ours: [
        [1, 2],
        [1, 3],
      ],
      rxjs: [
        [1, 2],
        [1, 3],
        [1, 3, 2],
      ],
    },
  ],
  'expand keeps to its limit when a value is fed back': [
    (lib, log) => {
      const source = new lib.Subject()
      source.pipe(lib.expand(() => lib.NEVER, 1)).subscribe((value) => log(value) === 1 && source.next(2))
      source.next(1)
    },
    { ours: [1], rxjs: [1, 2] },
  ],
  'onErrorResumeNext starts nothing after it is unsubscribed': [
    (lib, log) =>
      lib
        .onErrorResumeNext(
          lib.NEVER,
          lib.defer(() => [log('started')]),
        )
        .subscribe()
        .unsubscribe(),
    { ours: [], rxjs: ['started'] },
  ],
  'refCount stops a synchronous producer': [
    (lib, log) => lib.range(3).pipe(lib.tap(log), lib.publish(), lib.refCount(), lib.take(1)).subscribe(),
    { ours: [0], rxjs: [0, 1, 2] },
  ],
  'scheduled work goes on when other work throws': [
    (lib, log) => {
      try {
        lib.queueScheduler.schedule(() => {
          lib.queueScheduler.schedule(() => log('ran'))
          throw 'thrown'
        })
      } catch (error) {
        log(error)
      }
    },
    { ours: ['ran', 'thrown'], rxjs: ['thrown'] },
  ],
  'a scheduler given to `of` is a value': [
    (lib, log) => lib.of(1, lib.queueScheduler).pipe(lib.count()).subscribe(log),
    { ours: [2], rxjs: [1] },
  ],
  'an unsubscribed subject fails its observer': [
    (lib, log) => {
      const subject = new lib.Subject()
      subject.unsubscribe()
      try {
        subject.subscribe({ error: ({ name }) => log(name) })
      } catch {
        log('thrown')
      }
    },
    { ours: ['ObjectUnsubscribedError'], rxjs: ['thrown'] },
  ],
  'notifications are plain objects': [
    (lib, log) =>
      lib.EMPTY.pipe(lib.materialize()).subscribe((notification) => log('observe' in notification)),
    { ours: [false], rxjs: [true] },
  ],
  'a TimeoutError knows the last value': [
    (lib, log) => {
      const scheduler = new lib.VirtualTimeScheduler()
      lib.NEVER.pipe(lib.startWith('last'), lib.timeout({ each: 1, meta: 'm', scheduler })).subscribe({
        error: ({ info }) => log({ ...info }),
      })
      scheduler.flush()
    },
    { ours: [{ meta: 'm', seen: 1, lastValue: 'last' }], rxjs: [{ meta: 'm', seen: 1, lastValue: null }] },
  ],
}

describe.each(Object.entries(differences))('%s', (_, [act, expected]) => {
  it.each(Object.entries({ ours, rxjs }))('%s', (name, lib) => {
    const logged = []
    act(lib, (value) => logged.push(value))
    expect(logged).toEqual(expected[name])
  })
})
