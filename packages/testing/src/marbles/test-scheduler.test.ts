import * as ours from '@millrace/observable'
import fc from 'fast-check'
import * as rx from 'rxjs'
import { TestScheduler as RxTestScheduler } from 'rxjs/testing'
import { describe, expect, it } from 'vitest'
import { TestScheduler } from '../index.ts'

const assertEqual = (actual, expected) => expect(actual).toEqual(expected)

describe.each([
  ['Millrace', TestScheduler, ours],
  ['RxJS', RxTestScheduler, rx],
])('the same marble tests on %s', (_, Scheduler, lib) => {
  const run = (test) => new Scheduler(assertEqual).run(test)

  it('has values, errors, groups, time progression and lifetimes', () =>
    run(({ cold, hot, time, expectObservable, expectSubscriptions }) => {
      const source = hot('  -a-^-b 1s (cd)-#', { a: 0, b: 1, c: 2, d: 3 }, 'boom')
      expectObservable(source).toBe('--x 1000ms (yz)-#', { x: 1, y: 2, z: 3 }, 'boom')
      expectObservable(source, '---^ 1001ms !').toBe('1003ms (yz)', { y: 2, z: 3 })
      expectSubscriptions(source.subscriptions).toBe(['^ 1007ms !', '---^ 1001ms !'])
      expectObservable(cold('🌊-0|').pipe(lib.delay(time(' --| ')))).toEqual(cold('--🌊-(0|)'))
    }))

  it('compares streams of streams', () =>
    run(({ cold, expectObservable }) => {
      expectObservable(cold('-ab-c|').pipe(lib.windowCount(2))).toBe('x-y--|', {
        x: cold('-a(b|)'),
        y: cold('--c|'),
      })
    }))

  it('puts every scheduler on its time, microtasks before timers', () =>
    run(({ animate, expectObservable }) => {
      animate('---x')
      const on = (scheduler, value) => lib.of(value).pipe(lib.observeOn(scheduler))
      const all = lib.merge(
        on(lib.animationFrameScheduler, 'f'),
        on(lib.asyncScheduler, 't'),
        on(lib.asapScheduler, 'm'),
      )
      expectObservable(
        all.pipe(
          lib.timestamp(),
          lib.map(({ value, timestamp }) => value + timestamp),
          lib.toArray(),
        ),
      ).toBe('---(a|)', { a: ['m0', 't0', 'f3'] })
    }))

  it('reads a null error as the default one', () =>
    run(({ cold, expectObservable }) => expectObservable(cold('#')).toBe('#', null, null)))

  it('flushes on demand', () =>
    run(({ cold, flush }) => {
      const seen = []
      cold('--a').subscribe((value) => seen.push(value))
      expect(seen).toEqual([])
      flush()
      expect(seen).toEqual(['a'])
    }))

  it('counts ten frames a character outside run', () => {
    const scheduler = new Scheduler(assertEqual)
    scheduler
      .expectObservable(scheduler.createColdObservable('a|').pipe(lib.delay(20, scheduler)))
      .toBe('--(a|)')
    scheduler.flush()
    expect(scheduler.now()).toBe(20)
  })

  it.each([
    ['a wrong time', ({ cold, expectObservable }) => expectObservable(cold('-a')).toBe('a')],
    ['a wrong other stream', ({ cold, expectObservable }) => expectObservable(cold('a')).toEqual(cold('b'))],
    [
      'no subscription',
      ({ cold, expectSubscriptions }) => expectSubscriptions(cold('a').subscriptions).toBe('^'),
    ],
    ['a cold ^', ({ cold }) => cold('^a')],
    ['a ! among values', ({ hot }) => hot('a!')],
    ['two ^', ({ cold, expectObservable }) => expectObservable(cold('a'), '^^')],
    ['a time with no end', ({ time }) => time('---')],
    ['animate twice', ({ animate }) => [animate('x'), animate('x')]],
  ])('fails for %s', (_, test) => {
    expect(() => run(test)).toThrow()
    expect(ours.config.clock).toBeNull()
  })
})

it('reads random diagrams as RxJS does', () => {
  const token = fc.constantFrom(
    '-',
    '-',
    ' ',
    'a',
    '1',
    '(ab)',
    '(a|)',
    '#',
    '|',
    ' 5ms ',
    ' 1.5s ',
    '2m ',
    '🌊',
  )
  const diagram = fc.array(token).map((tokens) => tokens.join(''))
  const read = (Scheduler, text) => new Scheduler(assertEqual).run(({ hot }) => hot(text).messages)
  fc.assert(
    fc.property(fc.constantFrom('', '^', ' -a-^'), diagram, (...parts) => {
      expect(read(TestScheduler, parts.join(''))).toEqual(read(RxTestScheduler, parts.join('')))
    }),
    { seed: 2026, numRuns: 500 },
  )
})
