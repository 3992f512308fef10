/** Milliseconds before the nth retry, counted from 1. */
export function backOff(retry: number): number {
  return Math.min(1000 * 2 ** (retry - 1), 30_000)
}
