import {
  combine,
  concatMap,
  filter,
  fromArray,
  makeSubject,
  map,
  pipe,
  type Source,
  scan,
  subscribe,
  switchMap,
} from 'wonka'
import { runStreamWorkloads } from './workloads.ts'

let sum = 0
const addUp = (source: Source<number>): { unsubscribe(): void } =>
  pipe(
    source,
    subscribe((value) => {
      sum = (sum + value) | 0
    }),
  )

function through(count: number, build: (source: Source<number>) => Source<number>): number {
  const { source, next } = makeSubject<number>()
  sum = 0
  const subscription = addUp(build(source))
  for (let n = 0; n < count; n++) next(n)
  subscription.unsubscribe()
  return sum
}

runStreamWorkloads({
  chain: (count) =>
    through(count, (source) =>
      pipe(
        source,
        filter((n) => n % 2 === 0),
        map((n) => n >> 1),
        scan((total, n) => (total + n) % 1000, 0),
      ),
    ),
  switchMap: (count) =>
    through(
      count,
      switchMap((n) => fromArray([n, 1])),
    ),
  concatMap: (count) =>
    through(
      count,
      concatMap((n) => fromArray([n, 1])),
    ),
  combineLatest(count) {
    const [a, b, c] = [makeSubject<number>(), makeSubject<number>(), makeSubject<number>()]
    const subjects = [a, b, c]
    sum = 0
    const subscription = pipe(
      combine(a.source, b.source, c.source),
      subscribe((latest) => {
        sum = (sum + latest[0] + latest[1] + latest[2]) | 0
      }),
    )
    for (const subject of subjects) subject.next(0)
    for (let n = 0; n < count; n++) subjects[n % 3]?.next(n)
    subscription.unsubscribe()
    return sum
  },
  churn(count) {
    const { source, next } = makeSubject<number>()
    sum = 0
    for (let n = 0; n < count; n++) {
      const subscription = addUp(
        pipe(
          source,
          map((value) => value + 1),
        ),
      )
      next(n)
      subscription.unsubscribe()
    }
    return sum
  },
  fanOut(subscribers, count) {
    const { source, next } = makeSubject<number>()
    sum = 0
    for (let i = 0; i < subscribers; i++)
      addUp(
        pipe(
          source,
          map((value) => value + i),
        ),
      )
    for (let n = 0; n < count; n++) next(n)
    return sum
  },
})
