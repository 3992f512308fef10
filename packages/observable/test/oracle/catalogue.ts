// Each entry builds an operator or a source out of `lib`, from a kit of random parts:
//   n, m        small numbers                 other()     a random stream
//   fn(f)       f, logged, and may throw      inner       a logged callback that gives a random stream
//   pause       like `inner`, never sync      scheduler   one of the library's schedulers

const odd = (value) => value % 2 === 1
const sum = (...values) => values.slice(0, 2).reduce((a, b) => a + b)
const flattened = (lib, operator, n) =>
  lib.pipe(
    operator,
    lib.mergeMap((window) => (n % 2 ? window.pipe(lib.take(2)) : window.pipe(lib.toArray()))),
  )

// These steer around the differences that docs/observables.md lists; differences.test.ts pins those.
const once = (lib, closing) => (value) => closing(value).pipe(lib.take(1))
const unlessClosed = (lib, stream) =>
  new lib.Observable((out) => (out.closed ? undefined : stream.subscribe(out)))
export const differWhenReentered = [
  'bufferTime',
  'bufferToggle',
  'expand',
  'window',
  'windowCount',
  'windowTime',
  'windowWhen',
]
const notQueue = (lib, scheduler) => (scheduler === lib.queueScheduler ? lib.asapScheduler : scheduler)

export const operators = {
  audit: (lib, { inner }) => lib.audit(inner),
  auditTime: (lib, { n, scheduler }) => lib.auditTime(n, scheduler),
  buffer: (lib, { other }) => lib.buffer(other()),
  bufferCount: (lib, { n, m }) => lib.bufferCount(n + 1, m || null),
  bufferTime: (lib, { n, m }) => lib.bufferTime(n + 1, m % 2 ? m : null, n % 3),
  bufferToggle: (lib, { other, inner }) => lib.bufferToggle(other(), once(lib, inner)),
  bufferWhen: (lib, { pause }) => lib.bufferWhen(pause),
  catchError: (lib, { inner }) => lib.catchError(() => inner(0)),
  combineLatestAll: (lib, { inner }) => lib.pipe(lib.map(inner), lib.combineLatestAll()),
  combineLatestWith: (lib, { other }) => lib.combineLatestWith(other()),
  concatAll: (lib, { inner }) => lib.pipe(lib.map(inner), lib.concatAll()),
  concatMap: (lib, { inner, n, fn }) => lib.concatMap(inner, n === 0 ? fn(sum) : undefined),
  concatMapTo: (lib, { other }) => lib.concatMapTo(other()),
  concatWith: (lib, { other }) => lib.concatWith(other()),
  connect: (lib, { n }) =>
    lib.connect((shared) => lib.merge(shared.pipe(lib.take(n)), shared.pipe(lib.skip(1)))),
  count: (lib, { n, fn }) => lib.count(n ? fn(odd) : undefined),
  debounce: (lib, { inner }) => lib.debounce(inner),
  debounceTime: (lib, { n, scheduler }) => lib.debounceTime(n, scheduler),
  defaultIfEmpty: (lib) => lib.defaultIfEmpty(9),
  delay: (lib, { n, scheduler }) => lib.delay(n, scheduler),
  delayWhen: (lib, { inner }) => lib.delayWhen(inner),
  distinct: (lib, { fn, other, n }) =>
    lib.distinct(
      fn((value) => value % 3),
      n % 2 ? other() : undefined,
    ),
  distinctUntilChanged: (lib, { n, fn }) =>
    lib.distinctUntilChanged(n % 2 ? fn((a, b) => a >= b) : undefined, fn(odd)),
  distinctUntilKeyChanged: (lib) =>
    lib.pipe(
      lib.map((value) => [odd(value), value]),
      lib.distinctUntilKeyChanged(0),
    ),
  elementAt: (lib, { n, m }) => (m % 2 ? lib.elementAt(n) : lib.elementAt(n, undefined)),
  endWith: (lib) => lib.endWith(7, 8),
  every: (lib, { fn }) => lib.every(fn(odd)),
  exhaustAll: (lib, { inner }) => lib.pipe(lib.map(inner), lib.exhaustAll()),
  exhaustMap: (lib, { inner }) => lib.exhaustMap(inner),
  expand: (lib, { inner, n }) =>
    lib.expand((value, index) => (index < 6 ? inner(value, index) : lib.EMPTY), n),
  filter: (lib, { fn }) => lib.filter(fn(odd)),
  finalize: (lib, { log }) => lib.finalize(() => log('finalize')),
  find: (lib, { fn }) => lib.find(fn(odd)),
  findIndex: (lib, { fn }) => lib.findIndex(fn(odd)),
  first: (lib, { fn, n }) => (n % 2 ? lib.first(fn(odd)) : lib.first(null, 9)),
  groupBy: (lib, { fn, n, m, pause }) =>
    flattened(lib, lib.groupBy(fn(odd), { duration: m % 2 ? () => pause(0) : undefined }), n),
  ignoreElements: (lib) => lib.ignoreElements(),
  isEmpty: (lib) => lib.isEmpty(),
  last: (lib, { fn, n }) => (n % 2 ? lib.last(fn(odd)) : lib.last(null, 9)),
  map: (lib, { fn }) => lib.map(fn(sum)),
  mapTo: (lib) => lib.mapTo(5),
  materialize: (lib, { n }) =>
    lib.pipe(lib.materialize(), n % 2 ? lib.delay(n) : lib.identity, lib.dematerialize()),
  max: (lib, { fn, n }) => lib.max(n % 2 ? fn((a, b) => (a % 3) - (b % 3)) : undefined),
  mergeAll: (lib, { inner, n }) => lib.pipe(lib.map(inner), lib.mergeAll(n + 1)),
  mergeMap: (lib, { inner, n }) => lib.mergeMap(inner, n || Infinity),
  mergeScan: (lib, { inner, n }) => lib.mergeScan((total, value) => inner(total + value), 0, n || Infinity),
  mergeWith: (lib, { other }) => lib.mergeWith(other()),
  min: (lib, { fn, n }) => lib.min(n % 2 ? fn((a, b) => (a % 3) - (b % 3)) : undefined),
  observeOn: (lib, { scheduler, n }) => lib.observeOn(scheduler, n % 2),
  onErrorResumeNextWith:
    (lib, { other }) =>
    (source) =>
      unlessClosed(lib, source).pipe(lib.onErrorResumeNextWith(unlessClosed(lib, other()))),
  pairwise: (lib) => lib.pairwise(),
  publish: (lib, { n }) =>
    lib.pipe(
      lib.subscribeOn(lib.asyncScheduler),
      lib.publish(),
      lib.refCount(),
      (shared) => unlessClosed(lib, shared),
      twice(lib, n),
    ),
  multicast: (lib, { n }) =>
    lib.pipe(
      lib.subscribeOn(lib.asyncScheduler),
      lib.multicast(() => new lib.ReplaySubject(1)),
      lib.refCount(),
      (shared) => unlessClosed(lib, shared),
      twice(lib, n),
    ),
  raceWith: (lib, { other }) => lib.raceWith(other(), other()),
  reduce: (lib, { fn, n }) => (n % 2 ? lib.reduce(fn(sum)) : lib.reduce(fn(sum), 1)),
  repeat: (lib, { n, m, inner }) => lib.repeat({ count: n, delay: [undefined, m, inner][m % 3] }),
  retry: (lib, { n, m, inner }) =>
    lib.retry({ count: n, delay: [undefined, m, (_, count) => inner(count)][m % 3] }),
  retryWhen: (lib, { n, m }) => lib.retryWhen(lib.pipe(lib.take(n), m % 2 ? lib.delay(m) : lib.identity)),
  sample: (lib, { other }) => lib.sample(other()),
  sampleTime: (lib, { n }) => lib.sampleTime(n + 1),
  scan: (lib, { fn, n }) => (n % 2 ? lib.scan(fn(sum)) : lib.scan(fn(sum), 1)),
  sequenceEqual: (lib, { other, fn }) =>
    lib.sequenceEqual(
      other(),
      fn((a, b) => Math.abs(a - b) < 3),
    ),
  share: (lib, { n, m }) => {
    const resets = [true, false, () => lib.timer(2), () => lib.of(0)]
    const options = {
      resetOnError: resets[n % 4],
      resetOnComplete: resets[m % 4],
      resetOnRefCountZero: resets[(n + m) % 4],
    }
    return lib.pipe(lib.share(options), twice(lib, m))
  },
  shareReplay: (lib, { n, m }) =>
    lib.pipe(lib.shareReplay({ bufferSize: n, windowTime: m || undefined, refCount: odd(n) }), twice(lib, m)),
  single: (lib, { fn, n }) => lib.single(n % 2 ? fn(odd) : undefined),
  skip: (lib, { n }) => lib.skip(n),
  skipLast: (lib, { n }) => lib.skipLast(n),
  skipUntil: (lib, { other }) => lib.skipUntil(other()),
  skipWhile: (lib, { fn }) => lib.skipWhile(fn(odd)),
  startWith: (lib) => lib.startWith(1, 2),
  subscribeOn: (lib, { scheduler, n }) => lib.subscribeOn(scheduler, n % 2),
  switchAll: (lib, { inner }) => lib.pipe(lib.map(inner), lib.switchAll()),
  switchMap: (lib, { inner, n, fn }) => lib.switchMap(inner, n === 0 ? fn(sum) : undefined),
  switchMapTo: (lib, { other }) => lib.switchMapTo(other()),
  switchScan: (lib, { inner }) => lib.switchScan((total, value) => inner(total + value), 0),
  take: (lib, { n }) => lib.take(n),
  takeLast: (lib, { n }) => lib.takeLast(n),
  takeUntil: (lib, { other }) => lib.takeUntil(other()),
  takeWhile: (lib, { fn, n }) =>
    lib.takeWhile(
      fn((value) => value < 3),
      odd(n),
    ),
  tap: (lib, { fn, log }) =>
    lib.tap({
      next: fn(odd),
      error: fn(odd),
      complete: fn(odd),
      ...Object.fromEntries(['subscribe', 'unsubscribe', 'finalize'].map((hook) => [hook, () => log(hook)])),
    }),
  throttle: (lib, { inner, n, m }) => lib.throttle(inner, { leading: n > 0, trailing: odd(m) }),
  throttleTime: (lib, { n, m }) => lib.throttleTime(n, undefined, { leading: m > 1, trailing: odd(m) }),
  throwIfEmpty: (lib) => lib.throwIfEmpty(),
  timeInterval: (lib) => lib.timeInterval(),
  timeout: (lib, { n, m, other }) =>
    lib.timeout({ each: n + 1, first: m || undefined, with: odd(m) ? other : undefined }),
  timestamp: (lib) => lib.timestamp(),
  toArray: (lib) => lib.toArray(),
  window: (lib, { other, n }) => flattened(lib, lib.window(other()), n),
  windowCount: (lib, { n, m }) => flattened(lib, lib.windowCount(n + 1, m), m),
  windowTime: (lib, { n, m }) => flattened(lib, lib.windowTime(n + 1, m % 2 ? m : null, n % 3), n),
  windowToggle: (lib, { other, inner, n }) => flattened(lib, lib.windowToggle(other(), once(lib, inner)), n),
  windowWhen: (lib, { pause, n }) => flattened(lib, lib.windowWhen(pause), n),
  withLatestFrom: (lib, { other, n, fn }) => lib.withLatestFrom(other(), ...(odd(n) ? [fn(sum)] : [other()])),
  zipAll: (lib, { inner }) => lib.pipe(lib.map(inner), lib.zipAll()),
  zipWith: (lib, { other }) => lib.zipWith(other()),

  // Creation functions, with the stream so far as one of their inputs.
  combineLatest:
    (lib, { other }) =>
    (source) =>
      lib.combineLatest({ a: other(), source, b: other() }),
  concat:
    (lib, { other }) =>
    (source) =>
      lib.concat(other(), source),
  forkJoin:
    (lib, { other, fn }) =>
    (source) =>
      lib.forkJoin([source, other()], fn(sum)),
  iif:
    (lib, { other, fn, n }) =>
    (source) =>
      lib.iif(
        fn(() => n > 0),
        source,
        other(),
      ),
  merge:
    (lib, { other, n }) =>
    (source) =>
      lib.merge(other(), source, other(), n + 1),
  onErrorResumeNext:
    (lib, { other }) =>
    (source) =>
      lib.onErrorResumeNext(unlessClosed(lib, other()), unlessClosed(lib, source)),
  partition:
    (lib, { fn }) =>
    (source) =>
      lib.merge(...lib.partition(source, fn(odd))),
  race:
    (lib, { other }) =>
    (source) =>
      lib.race(other(), source),
  scheduled:
    (lib, { scheduler }) =>
    (source) =>
      lib.scheduled(source, scheduler),
  using:
    (lib, { log }) =>
    (source) =>
      lib.using(
        () => ({ unsubscribe: () => log('released') }),
        () => source,
      ),
  zip:
    (lib, { other, fn }) =>
    (source) =>
      lib.zip([other(), source], fn(sum)),
}

/** Subscribes at once for a short while, and again later. */
function twice(lib, gap) {
  return (shared) => lib.merge(shared.pipe(lib.take(2)), lib.timer(gap * 2).pipe(lib.mergeMap(() => shared)))
}

export const creators = {
  of: (lib, { n }) => lib.of(...[1, 2, 3].slice(0, n)),
  range: (lib, { n, m }) => lib.range(n, m),
  empty: (lib) => lib.EMPTY,
  never: (lib) => lib.NEVER,
  throwError: (lib) => lib.throwError(() => 'thrown'),
  timer: (lib, { n, scheduler }) => lib.timer(n, scheduler),
  interval: (lib, { n, m }) => lib.interval(n).pipe(lib.take(m)),
  scheduledArray: (lib, { n, scheduler }) => lib.scheduled([1, 2, 3].slice(0, n), notQueue(lib, scheduler)),
  generate: (lib, { n, m, scheduler, fn }) =>
    lib.generate({
      initialState: 0,
      condition: fn((state) => state < n),
      iterate: fn((state) => state + 1),
      scheduler: odd(m) ? notQueue(lib, scheduler) : undefined,
    }),
}
