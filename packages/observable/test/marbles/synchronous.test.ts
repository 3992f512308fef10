import { expect, it } from 'vitest'
import { describeBoth, record } from './both-libraries.ts'

describeBoth('a synchronous producer', (rx) => {
  const yes = () => true
  const no = () => false
  const one = (value) => rx.of(value)
  const now = () => rx.of(0)
  const never = () => rx.NEVER

  /** How many values a loop makes, and how often it is torn down, when only two results are wanted. */
  function produce(operator) {
    const counts = { made: 0, teardowns: 0 }
    const source = new rx.Observable((out) => {
      while (!out.closed && counts.made < 50) out.next(counts.made++)
      return () => counts.teardowns++
    })
    source.pipe(operator, rx.take(2)).subscribe({ error: rx.noop })
    return counts
  }

  it.each([
    ['audit', 2, now],
    ['bufferCount', 4, 2],
    ['bufferTime', 4, 1000, null, 2],
    ['catchError', 2, never],
    ['concatMap', 2, one],
    ['concatWith', 2, rx.NEVER],
    ['debounce', 2, now],
    ['defaultIfEmpty', 2, 0],
    ['delayWhen', 2, now],
    ['distinct', 2],
    ['distinctUntilChanged', 2],
    ['elementAt', 4, 3],
    ['endWith', 2, 0],
    ['every', 1, no],
    ['exhaustMap', 2, one],
    ['expand', 2, () => rx.EMPTY],
    ['filter', 4, (n) => n % 2],
    ['finalize', 2, rx.noop],
    ['find', 1, yes],
    ['findIndex', 1, yes],
    ['first', 1],
    ['groupBy', 2, rx.identity],
    ['isEmpty', 1],
    ['map', 2, String],
    ['mapTo', 2, 0],
    ['materialize', 2],
    ['mergeMap', 2, one],
    ['mergeScan', 2, one, 0],
    ['mergeWith', 2, rx.NEVER],
    ['onErrorResumeNextWith', 2, rx.NEVER],
    ['pairwise', 3],
    ['pluck', 2, 'id'],
    ['raceWith', 2, rx.NEVER],
    ['repeat', 2],
    ['retry', 2],
    ['retryWhen', 2, never],
    ['scan', 2, Math.max],
    ['share', 2],
    ['shareReplay', 2, { refCount: true }],
    ['single', 2],
    ['skip', 4, 2],
    ['skipLast', 4, 2],
    ['skipUntil', 2, now()],
    ['skipWhile', 3, (n) => n < 1],
    ['startWith', 1, 0],
    ['switchMap', 2, one],
    ['switchScan', 2, one, 0],
    ['take', 1, 1],
    ['takeUntil', 2, rx.NEVER],
    ['takeWhile', 1, no],
    ['tap', 2, rx.noop],
    ['throttle', 2, now],
    ['throwIfEmpty', 2],
    ['timeInterval', 2],
    ['timeout', 2, 1000],
    ['timestamp', 2],
    ['windowCount', 2, 2],
    ['withLatestFrom', 2, now()],
  ])('stops behind %s after %i values', (name, made, ...args) => {
    expect(produce(rx[name](...args))).toEqual({ made, teardowns: 1 })
  })

  it.each([
    ...['concatAll', 'exhaustAll', 'mergeAll', 'switchAll'].map((name) => [
      name,
      (source) => one(source).pipe(rx[name]()),
    ]),
    ['catchError', (source) => rx.throwError(yes).pipe(rx.catchError(() => source))],
    ['combineLatest', (source) => rx.combineLatest([now(), source])],
    ['concat', (source) => rx.concat(rx.EMPTY, source)],
    ['connect', (source) => rx.NEVER.pipe(rx.connect(() => source))],
    ['defer', (source) => rx.defer(() => source)],
    ['dematerialize', rx.pipe(rx.materialize(), rx.dematerialize())],
    ['merge', (source) => rx.merge(rx.NEVER, source)],
    ['race', (source) => rx.race(rx.NEVER, source)],
    ['buffer', (source) => rx.NEVER.pipe(rx.buffer(source))],
    ['using', (source) => rx.using(rx.noop, () => source)],
    ['window', rx.pipe(rx.window(rx.NEVER), rx.mergeAll())],
    ['zip', (source) => rx.zip([1, 2, 3], source)],
  ])('stops inside %s', (_, operator) => {
    expect(produce(operator)).toEqual({ made: 2, teardowns: 1 })
  })

  it('stops at the first difference in sequenceEqual', () => {
    expect(produce((other) => rx.of(0, 9).pipe(rx.sequenceEqual(other)))).toEqual({ made: 2, teardowns: 1 })
  })

  it.each(['takeUntil', 'skipUntil'])('stops after one value as the signal of %s', (name) => {
    expect(produce((signal) => rx.NEVER.pipe(rx[name](signal)))).toEqual({ made: 1, teardowns: 1 })
  })

  it.each([
    ['of', () => rx.of(0, 1, 2, 3)],
    ['from', () => rx.from([0, 1, 2, 3])],
    ['range', () => rx.range(0, Infinity)],
    ['generate', () => rx.generate({ initialState: 0, iterate: (n) => n + 1 })],
  ])('such as %s stops when its subscriber leaves', (_, create) => {
    const made = []
    create()
      .pipe(
        rx.tap((n) => made.push(n)),
        rx.take(2),
      )
      .subscribe()
    expect(made).toEqual([0, 1])
  })
})

describeBoth('a value sent from within the observer', (rx) => {
  const one = (value) => rx.of(value)
  const add = (a, b) => a + b

  // The source sends 1 and 2, then completes. On its first result, the observer sends 5.
  it.each([
    ['map', rx.map((n, index) => n + index), [1, 6, 4]],
    ['filter', rx.filter((_, index) => index !== 1), [1, 2]],
    ['scan', rx.scan(add, 0), [1, 6, 8]],
    ['take', rx.take(1), [1]],
    ['take(2)', rx.take(2), [1, 5]],
    ['first', rx.first(), [1]],
    ['elementAt', rx.elementAt(1), [2]],
    ['takeWhile', rx.takeWhile((n) => n < 5), [1]],
    ['skip', rx.skip(1), [2, 5]],
    ['skipLast', rx.skipLast(1), [1, 2]],
    ['distinct', rx.distinct(() => 0), [1]],
    ['distinctUntilChanged', rx.distinctUntilChanged(() => true), [1]],
    [
      'pairwise',
      rx.pairwise(),
      [
        [1, 2],
        [2, 5],
      ],
    ],
    ['bufferCount', rx.bufferCount(2), [[1, 2], [5]]],
    ['mergeMap', rx.mergeMap((n) => [n, -n]), [1, 5, -5, -1, 2, -2]],
    ['concatMap', rx.concatMap((n) => [n, -n]), [1, -1, 5, -5, 2, -2]],
    ['switchMap', rx.switchMap((n) => [n, -n]), [1, 5, -5, 2, -2]],
    ['exhaustMap', rx.exhaustMap((n) => [n, -n]), [1, -1, 2, -2]],
    ['mergeScan', rx.mergeScan((sum, n) => one(sum + n), 0), [1, 6, 8]],
    ['switchScan', rx.switchScan((sum, n) => one(sum + n), 0), [1, 6, 8]],
    ['debounce', rx.debounce(one), [1, 5, 2]],
    ['audit', rx.audit(one), [1, 5, 2]],
    ['throttle', rx.throttle(() => rx.NEVER), [1, 5]],
    ['withLatestFrom', rx.withLatestFrom([10], add), [11, 15, 12]],
    ['zip', (source) => rx.zip([10, 20, 30], source, add), [11, 25, 32]],
    ['combineLatest', (source) => rx.combineLatest([[10], source], add), [11, 15, 12]],
    ['share', rx.share(), [1, 5, 2]],
  ])('keeps the state of %s in order', (_, operator, expected) => {
    const source = new rx.Subject()
    const log = []
    source.pipe(operator).subscribe({
      next: (value) => log.push(value) === 1 && source.next(5),
      complete: () => log.push('|'),
    })
    source.next(1)
    source.next(2)
    source.complete()
    expect(log).toEqual([...expected, '|'])
  })

  it.each(['debounceTime', 'auditTime', 'sampleTime', 'delay'])('starts a new wait in %s', (name) => {
    const scheduler = new rx.VirtualTimeScheduler(rx.VirtualAction, 50)
    const source = new rx.Subject()
    const echo = rx.tap((n) => n === 1 && source.next(2))
    const log = record(
      source.pipe(
        rx[name](5, scheduler),
        echo,
        rx.map((n) => `${n}@${scheduler.now()}`),
      ),
    )
    source.next(1)
    scheduler.flush()
    expect(log).toEqual(['1@5', '2@10'])
  })
})
