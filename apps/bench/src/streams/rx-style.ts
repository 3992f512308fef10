import type * as Millrace from 'millrace/observable'
import type { StreamWorkloads } from './workloads.ts'

type Library = Pick<
  typeof Millrace,
  'Subject' | 'of' | 'filter' | 'map' | 'scan' | 'switchMap' | 'concatMap' | 'combineLatest'
>

/** Millrace and RxJS run the very same code. */
export function rxStyle({
  Subject,
  of,
  filter,
  map,
  scan,
  switchMap,
  concatMap,
  combineLatest,
}: Library): StreamWorkloads {
  function through(
    count: number,
    build: (source: Millrace.Observable<number>) => Millrace.Observable<number>,
  ): number {
    const source = new Subject<number>()
    let sum = 0
    const subscription = build(source).subscribe((value) => {
      sum = (sum + value) | 0
    })
    for (let n = 0; n < count; n++) source.next(n)
    subscription.unsubscribe()
    return sum
  }

  return {
    chain: (count) =>
      through(count, (source) =>
        source.pipe(
          filter((n) => n % 2 === 0),
          map((n) => n >> 1),
          scan((total, n) => (total + n) % 1000, 0),
        ),
      ),
    switchMap: (count) => through(count, (source) => source.pipe(switchMap((n) => of(n, 1)))),
    concatMap: (count) => through(count, (source) => source.pipe(concatMap((n) => of(n, 1)))),
    combineLatest(count) {
      const sources = [new Subject<number>(), new Subject<number>(), new Subject<number>()] as const
      let sum = 0
      const subscription = combineLatest(sources).subscribe((latest) => {
        sum = (sum + latest[0] + latest[1] + latest[2]) | 0
      })
      for (const source of sources) source.next(0)
      for (let n = 0; n < count; n++) sources[n % 3]?.next(n)
      subscription.unsubscribe()
      return sum
    },
    churn(count) {
      const source = new Subject<number>()
      let sum = 0
      for (let n = 0; n < count; n++) {
        const subscription = source.pipe(map((value) => value + 1)).subscribe((value) => {
          sum = (sum + value) | 0
        })
        source.next(n)
        subscription.unsubscribe()
      }
      return sum
    },
    fanOut(subscribers, count) {
      const source = new Subject<number>()
      let sum = 0
      for (let i = 0; i < subscribers; i++) {
        source.pipe(map((value) => value + i)).subscribe((value) => {
          sum = (sum + value) | 0
        })
      }
      for (let n = 0; n < count; n++) source.next(n)
      return sum
    },
  }
}
