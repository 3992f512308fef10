import { strictEqual } from 'node:assert'
import { measure, report } from '../harness/worker.ts'

const EVENTS = 300_000
const CHURNS = 50_000
const FAN = 1000
const WAVES = 300

/** Each workload returns the sum of what its subscribers got, in 32 bits so that summing allocates nothing.
 * A library leaves out those that it cannot do. */
export interface StreamWorkloads {
  /** Keeps the even numbers below `count`, halves them, and keeps a running total modulo 1000. */
  chain(count: number): number
  /** Turns each number n into a stream of n and 1. */
  switchMap?(count: number): number
  concatMap?(count: number): number
  /** Feeds n to subject n % 3, after a 0 to each, and sums the three latest. */
  combineLatest(count: number): number
  /** Subscribes through a map that adds 1, emits n, and unsubscribes. */
  churn(count: number): number
  /** Subscriber i adds i to each number. */
  fanOut(subscribers: number, count: number): number
}

export const titles: Record<keyof StreamWorkloads, string> = {
  chain: 'filter, map, scan',
  switchMap: 'switchMap to two values',
  concatMap: 'concatMap to two values',
  combineLatest: 'combineLatest of three',
  churn: 'Subscribe, emit, unsubscribe',
  fanOut: 'Fan-out to 1,000 mapped subscribers',
}

function sumOf(count: number, term: (n: number) => number): number {
  let sum = 0
  for (let n = 0; n < count; n++) sum = (sum + term(n)) | 0
  return sum
}

export function runStreamWorkloads({
  chain,
  switchMap,
  concatMap,
  combineLatest,
  churn,
  fanOut,
}: StreamWorkloads): void {
  const trial = (operations: number, run: () => number, expected: number) => ({
    operations,
    run,
    check: (result: unknown) => strictEqual(result, expected),
  })
  const flattened = sumOf(EVENTS, (n) => n + 1)
  report(
    measure({
      chain: trial(
        EVENTS,
        () => chain(EVENTS),
        sumOf(EVENTS / 2, (n) => ((n * (n + 1)) / 2) % 1000),
      ),
      ...(switchMap && { switchMap: trial(EVENTS, () => switchMap(EVENTS), flattened) }),
      ...(concatMap && { concatMap: trial(EVENTS, () => concatMap(EVENTS), flattened) }),
      combineLatest: trial(
        EVENTS,
        () => combineLatest(EVENTS),
        sumOf(EVENTS, (n) => n + Math.max(0, n - 1) + Math.max(0, n - 2)),
      ),
      churn: trial(
        CHURNS,
        () => churn(CHURNS),
        sumOf(CHURNS, (n) => n + 1),
      ),
      fanOut: trial(
        FAN * WAVES,
        () => fanOut(FAN, WAVES),
        sumOf(WAVES, (n) => sumOf(FAN, (i) => n + i)),
      ),
    }),
  )
}
