import { failingStep, warnIfUncalled } from './pipe-diagnostics.ts'
import type { UnaryFunction as Step, Untracked } from './types.ts'

declare const process: { env: { NODE_ENV?: string } }

/**
 * Returns its argument.
 * @example const traced = (quiet: boolean) => numbers.pipe(quiet ? identity : tap(console.log))
 */
export function identity<T>(value: T): T {
  return value
}

/**
 * Does nothing.
 * @example source.subscribe({ error: noop })
 */
export function noop(): void {}

export function applyAll(input: unknown, steps: readonly Step<never, unknown>[]): unknown {
  let result = input
  for (let step of steps) {
    // `process.env` is slow to read in Node, so the cheap tests come first.
    if (typeof step !== 'function') {
      try {
        if (process.env.NODE_ENV !== 'production') step = failingStep(step, steps)
      } catch {}
    }
    result = step(result as never)
    if (typeof result === 'function') {
      try {
        if (process.env.NODE_ENV !== 'production') warnIfUncalled(step, input)
      } catch {}
    }
  }
  return result
}

/**
 * Joins functions, left to right: the way to make one operator out of several.
 * @example const evenSquares = pipe(filter((n: number) => n % 2 === 0), map((n) => n * n))
 */
export function pipe(): typeof identity
export function pipe<T, A>(a: Step<T, A>): Step<T, A>
export function pipe<T, A, B>(a: Step<T, A>, b: Step<A, B>): Step<T, B>
export function pipe<T, A, B, C>(a: Step<T, A>, b: Step<A, B>, c: Step<B, C>): Step<T, C>
export function pipe<T, A, B, C, D>(a: Step<T, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>): Step<T, D>
export function pipe<T, A, B, C, D, E>(
  a: Step<T, A>,
  b: Step<A, B>,
  c: Step<B, C>,
  d: Step<C, D>,
  e: Step<D, E>,
): Step<T, E>
export function pipe<T, A, B, C, D, E, F>(
  a: Step<T, A>,
  b: Step<A, B>,
  c: Step<B, C>,
  d: Step<C, D>,
  e: Step<D, E>,
  f: Step<E, F>,
): Step<T, F>
export function pipe<T, A, B, C, D, E, F, G>(
  a: Step<T, A>,
  b: Step<A, B>,
  c: Step<B, C>,
  d: Step<C, D>,
  e: Step<D, E>,
  f: Step<E, F>,
  g: Step<F, G>,
): Step<T, G>
export function pipe<T, A, B, C, D, E, F, G, H>(
  a: Step<T, A>,
  b: Step<A, B>,
  c: Step<B, C>,
  d: Step<C, D>,
  e: Step<D, E>,
  f: Step<E, F>,
  g: Step<F, G>,
  h: Step<G, H>,
): Step<T, H>
export function pipe<T, A, B, C, D, E, F, G, H, I>(
  a: Step<T, A>,
  b: Step<A, B>,
  c: Step<B, C>,
  d: Step<C, D>,
  e: Step<D, E>,
  f: Step<E, F>,
  g: Step<F, G>,
  h: Step<G, H>,
  i: Step<H, I>,
): Step<T, I>
export function pipe<T, A, B, C, D, E, F, G, H, I>(
  a: Step<T, A>,
  b: Step<A, B>,
  c: Step<B, C>,
  d: Step<C, D>,
  e: Step<D, E>,
  f: Step<E, F>,
  g: Step<F, G>,
  h: Step<G, H>,
  i: Step<H, I>,
  ...rest: Step<Untracked, unknown>[]
): Step<T, unknown>
export function pipe(...steps: Step<never, unknown>[]): Step<never, unknown> {
  return (input) => applyAll(input, steps)
}
