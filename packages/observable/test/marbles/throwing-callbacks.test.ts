import { expect, it } from 'vitest'
import { describeBoth, fail, record } from './both-libraries.ts'

describeBoth('a callback that throws', (rx, marbles) => {
  const named = (names) => names.split(/\s+/).map((name) => [name, rx[name](fail)])
  const quietly = (source, operator) => source.pipe(operator, rx.ignoreElements())

  const atFirstValue = [
    ...named(`audit concatMap count debounce delayWhen distinct every exhaustMap expand filter find findIndex
      first groupBy last map mergeMap mergeScan single skipWhile switchMap switchScan takeWhile tap throttle`),
    ['scan', rx.scan(fail, 0)],
    ['reduce', rx.reduce(fail, 0)],
    ['the key of distinctUntilChanged', rx.distinctUntilChanged(undefined, fail)],
    ['the element of groupBy', rx.groupBy(rx.identity, { element: fail })],
    ['the duration of groupBy', rx.groupBy(rx.identity, { duration: fail })],
    ['a result selector', rx.mergeMap(() => [1], fail)],
    ['sequenceEqual', rx.sequenceEqual(rx.of(1), fail)],
    ['withLatestFrom', rx.withLatestFrom([1], fail)],
    ['combineLatest', (source) => rx.combineLatest([[1], source], fail)],
    ['zip', (source) => rx.zip([1], source, fail)],
    ['partition', (source) => rx.partition(source, fail)[1]],
  ]
  for (const [name, operator] of atFirstValue)
    marbles(`in ${name} fails the stream and leaves the source`, (t) => quietly(t.source, operator))`
      source  -a-b-|
              ^!
      result  -# ${{ error: 'thrown' }}`

  const atSecondValue = [
    ...named('distinctUntilChanged max min'),
    ['distinctUntilKeyChanged', rx.distinctUntilKeyChanged('length', fail)],
    ['bufferToggle', rx.bufferToggle(rx.timer(3), fail)],
    ['windowToggle', rx.windowToggle(rx.timer(3), fail)],
  ]
  for (const [name, operator] of atSecondValue)
    marbles(`in ${name} fails the stream when it is first needed`, (t) => quietly(t.source, operator))`
      source  -a-b-|
              ^--!
      result  ---# ${{ error: 'thrown' }}`

  marbles('in timeout fails the stream when the time runs out', (t) =>
    t.source.pipe(rx.timeout({ each: 2, with: fail })),
  )`
    source  -a---b|
            ^--!
    result  -a-# ${{ error: 'thrown' }}`

  const failing = rx.throwError(() => 'original')
  it.each([
    ['a producer', () => new rx.Observable(fail)],
    ['defer', () => rx.defer(fail)],
    ['iif', () => rx.iif(fail, rx.EMPTY, rx.EMPTY)],
    ['using', () => rx.using(fail, rx.noop)],
    ['throwError', () => rx.throwError(fail)],
    ['generate', () => rx.generate({ initialState: 0, condition: fail, iterate: rx.identity })],
    ['fromEventPattern', () => rx.fromEventPattern(fail)],
    ['forkJoin', () => rx.forkJoin([[1]], fail)],
    ['bufferWhen', () => rx.NEVER.pipe(rx.bufferWhen(fail))],
    ['windowWhen', () => quietly(rx.NEVER, rx.windowWhen(fail))],
    ['connect', () => rx.NEVER.pipe(rx.connect(fail))],
    ['the connector of share', () => rx.NEVER.pipe(rx.share({ connector: fail }))],
    ['combineLatestAll', () => rx.of([1]).pipe(rx.combineLatestAll(fail))],
    ['zipAll', () => rx.of([1]).pipe(rx.zipAll(fail))],
    ['throwIfEmpty', () => rx.EMPTY.pipe(rx.throwIfEmpty(fail))],
    ['repeat', () => rx.EMPTY.pipe(rx.repeat({ delay: fail }))],
    ['the complete hook of tap', () => rx.EMPTY.pipe(rx.tap({ complete: fail }))],
    ['the error hook of tap', () => failing.pipe(rx.tap({ error: fail }))],
    ['catchError', () => failing.pipe(rx.catchError(fail))],
    ['retry', () => failing.pipe(rx.retry({ delay: fail }))],
    ['retryWhen', () => failing.pipe(rx.retryWhen(fail))],
  ])('in %s becomes the error of the stream', (_, create) => {
    expect(record(create())).toEqual([{ error: 'thrown' }])
  })

  marbles('in a queued concatMap step fails the stream', (t) =>
    t.source.pipe(rx.concatMap((key) => t[key] ?? fail())),
  )`
    source  ab----|
            ^--!
    a       -1-|
    result  -1-# ${{ error: 'thrown' }}`

  marbles('is not caught by an earlier catchError', (t) =>
    t.source.pipe(
      rx.catchError(() => ['x']),
      rx.map(fail),
    ),
  )`
    source  -a-|
            ^!
    result  -# ${{ error: 'thrown' }}`
})
