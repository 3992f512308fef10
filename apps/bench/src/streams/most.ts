import { createAdapter } from '@most/adapter'
import { combineArray, filter, map, run, scan } from '@most/core'
import { newDefaultScheduler } from '@most/scheduler'
import type { Disposable, Sink, Stream } from '@most/types'
import { runStreamWorkloads } from './workloads.ts'

// No flattening workloads: most's inner streams never emit synchronously, so they would do other work.

const scheduler = newDefaultScheduler()
let sum = 0
const sink: Sink<number> = {
  event(_, value) {
    sum = (sum + value) | 0
  },
  end() {},
  error(_, error) {
    throw error
  },
}
const addUp = (stream: Stream<number>): Disposable => run(sink, scheduler, stream)

runStreamWorkloads({
  chain(count) {
    const [next, source] = createAdapter<number>()
    const halves = map(
      (n: number) => n >> 1,
      filter((n) => n % 2 === 0, source),
    )
    sum = 0
    const subscription = addUp(scan((total, n) => (total + n) % 1000, 0, halves))
    for (let n = 0; n < count; n++) next(n)
    subscription.dispose()
    return sum
  },
  combineLatest(count) {
    const [a, b, c] = [createAdapter<number>(), createAdapter<number>(), createAdapter<number>()]
    const feeds = [a[0], b[0], c[0]]
    sum = 0
    const subscription = addUp(
      combineArray((x: number, y: number, z: number) => x + y + z, [a[1], b[1], c[1]]),
    )
    for (const next of feeds) next(0)
    for (let n = 0; n < count; n++) feeds[n % 3]?.(n)
    subscription.dispose()
    return sum
  },
  churn(count) {
    const [next, source] = createAdapter<number>()
    sum = 0
    for (let n = 0; n < count; n++) {
      const subscription = addUp(map((value) => value + 1, source))
      next(n)
      subscription.dispose()
    }
    return sum
  },
  fanOut(subscribers, count) {
    const [next, source] = createAdapter<number>()
    sum = 0
    for (let i = 0; i < subscribers; i++) addUp(map((value) => value + i, source))
    for (let n = 0; n < count; n++) next(n)
    return sum
  },
})
