import { expect, it } from 'vitest'
import { ours as o } from './libraries.ts'

const STEPS = 100_000
const counting = Array.from({ length: STEPS }, (_, n) => n)

/** The first value waits on `gate`, so that all the others pile up behind it. */
const backlog = (flatten) => (gate) =>
  o.range(STEPS).pipe(flatten((n) => (n ? o.of(n) : gate.pipe(o.startWith(0)))))

function attempts(operator, end) {
  let n = 0
  return o.defer(() => o.concat(o.of(n++), n < STEPS ? end : o.EMPTY)).pipe(operator)
}
const failure = o.throwError(() => 'again')

it.each(
  Object.entries({
    concatMap: backlog(o.concatMap),
    'mergeMap with a limit': backlog((project) => o.mergeMap(project, 1)),
    'concatMap twice over': (gate) => backlog(o.concatMap)(gate).pipe(o.concatMap((n) => o.of(n))),
    mergeScan: backlog((project) => o.mergeScan((_, n) => project(n), 0, 1)),
    concat: (gate) => o.concat(gate, ...counting.map((n) => [n])),
    onErrorResumeNext: () => o.onErrorResumeNext(counting.map((n) => o.concat([n], failure))),
    expand: () => o.of(0).pipe(o.expand((n) => (n + 1 < STEPS ? o.of(n + 1) : o.EMPTY))),
    'expand with a limit': () => o.of(0).pipe(o.expand((n) => (n + 1 < STEPS ? o.of(n + 1) : o.EMPTY), 1)),
    retry: () => attempts(o.retry(), failure),
    'retry with a synchronous delay': () => attempts(o.retry({ delay: () => o.of(0) }), failure),
    retryWhen: () => attempts(o.retryWhen(o.identity), failure),
    repeat: () => attempts(o.repeat(STEPS), o.EMPTY),
    'repeat with a synchronous delay': () =>
      attempts(o.repeat({ count: STEPS, delay: () => o.of(0) }), o.EMPTY),
    queueScheduler: () => o.scheduled(counting, o.queueScheduler),
  }),
)('%s takes 100,000 synchronous steps, in order', (_, make) => {
  const gate = new o.Subject()
  const values = []
  let end
  make(gate).subscribe({
    next: (value) => values.push(value),
    error: (error) => (end = error),
    complete: () => (end = 'complete'),
  })
  gate.complete()
  expect([end, values.length, values.findIndex((value, index) => value !== index)]).toEqual([
    'complete',
    STEPS,
    -1,
  ])
})

it('expand stays depth first where it is too deep to recurse', () => {
  const children = (path) =>
    path.length < 200 ? [`${path}a`] : path.length < 203 ? [`${path}a`, `${path}b`] : []
  const walk = (path) => [path, ...children(path).flatMap(walk)]
  const seen = []
  o.of('')
    .pipe(o.expand(children))
    .subscribe((path) => seen.push(path))
  expect(seen).toEqual(walk(''))
})
