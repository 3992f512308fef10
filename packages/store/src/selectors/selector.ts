import { describe, usageError } from '../errors/usage-error.ts'

/**
 * A function that picks or computes something from the state.
 * @example const selectUser: Selector<State, string | null> = (state) => state.auth.user
 */
export type Selector<State = unknown, Value = unknown> = (state: State) => Value

export type AnySelector = Selector<never>

/** How a selector gets its value from other selectors. The index goes by this, and never guesses. */
export interface Derivation {
  inputs: readonly AnySelector[]
  compute: (...values: never[]) => unknown
  /** For a table: calls `visit` with each key whose entry may differ between two of its values. */
  changedKeys?: (before: never, after: never, visit: (key: string) => void) => void
  /** Used by the index instead of `compute`. It gets the store's last value first, which may be a `Failure`. */
  update?: (previous: never, ...values: never[]) => unknown
  /** For a selector that reads one key of its only input. `compute` gets it after the value. */
  key?: unknown
}

type Composed = AnySelector & { derivation?: Derivation }

export const selectRoot = (state: unknown): unknown => state

export function assertSelector(selector: unknown): void {
  if (typeof selector !== 'function') throw usageError('not-a-selector', describe(selector))
}

/** Whether Millrace made the selector, so that the index knows what it reads. */
export const isIndexed = (selector: AnySelector): boolean => Object.hasOwn(selector, 'derivation')

/** A plain function is taken to read the whole state. */
export function derivationOf(selector: Composed): Derivation {
  return selector.derivation ?? { inputs: [selectRoot], compute: selector }
}

/** A selector that reads nothing but `inputs`, and tells the index so. */
export function derive<State, Value>(
  inputs: readonly Selector<State>[],
  compute: (...values: never[]) => Value,
  more?: Pick<Derivation, 'changedKeys' | 'update'>,
): Selector<State, Value> {
  inputs.forEach(assertSelector)
  const selector = (state: State): Value =>
    inputs.length === 1
      ? compute(inputs[0]?.(state) as never)
      : compute(...inputs.map((input) => input(state) as never))
  selector.derivation = { inputs, compute, ...more }
  return selector
}
