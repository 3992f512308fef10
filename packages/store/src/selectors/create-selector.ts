import { isEditing } from '../drafts/drafts.ts'
import { checkOptions } from '../errors/check-options.ts'
import { describe, usageError } from '../errors/usage-error.ts'
import { createCache } from './memoize.ts'
import { type AnySelector, derive, type Selector } from './selector.ts'

type Input = (state: never, ...args: never[]) => unknown

/**
 * `ReturnType` gives `any` for an inline input with no annotation, whose parameter is `never`. Only an input of type
 * `any` reaches the last branch, and its value stays `any`.
 */
type ValueOf<Given> = Given extends (...args: never) => infer Value ? Value : Given

export type ValuesOf<Inputs extends readonly Input[]> = {
  -readonly [Index in keyof Inputs]: ValueOf<Inputs[Index]>
}

/** An input whose first parameter has no annotation, as in `(_, tag: string) => tag`, needs nothing of the state. */
type StateReader<Given> = Given extends (state: infer State, ...args: never[]) => unknown
  ? (state: [State] extends [never] ? unknown : State) => unknown
  : never

/** The state that satisfies all of the inputs. */
export type StateFor<Inputs extends readonly Input[]> =
  StateReader<Inputs[number]> extends (state: infer State) => unknown ? State : never

type Tail<List extends unknown[]> = List extends [unknown?, ...infer Rest] ? Rest : []

/** The arguments that satisfy both lists. */
type Merge<A extends unknown[], B extends unknown[]> = A extends []
  ? B
  : B extends []
    ? A
    : number extends A['length'] | B['length']
      ? A & B
      : [] extends A & B
        ? [first?: A[0] & B[0], ...Merge<Tail<A>, Tail<B>>]
        : [first: A[0] & B[0], ...Merge<Tail<A>, Tail<B>>]

/** What the inputs take after the state. */
type ArgumentsFor<Inputs> = Inputs extends readonly [
  (state: never, ...args: infer Args) => unknown,
  ...infer Rest,
]
  ? Merge<Args, ArgumentsFor<Rest>>
  : []

type Created<Inputs extends readonly Input[], Value> =
  ArgumentsFor<Inputs> extends []
    ? Selector<StateFor<Inputs>, Value>
    : (state: StateFor<Inputs>, ...args: ArgumentsFor<Inputs>) => Value

/**
 * Derives a value from other selectors, and computes it again only when one of their values changes. The inputs may
 * take arguments after the state: each input gets all of them.
 * @example
 * const selectTitles = createSelector([selectAll], (all) => all.map((card) => card.title))
 * const selectInColumn = createSelector([selectAll, (_, column: string) => column], (all, column) =>
 *   all.filter((card) => card.column === column),
 * )
 */
export function createSelector<const Inputs extends readonly Input[], Value>(
  inputs: Inputs,
  combine: (...values: ValuesOf<Inputs>) => Value,
): Created<Inputs, Value>
// TypeScript infers a rest parameter as a whole, so `combine` would not get the value of an input with no annotation.
/** The same, with one input. */
export function createSelector<A extends Input, Value>(
  a: A,
  combine: (...values: ValuesOf<[A]>) => Value,
): Created<[A], Value>
/** The same, with two inputs. */
export function createSelector<A extends Input, B extends Input, Value>(
  a: A,
  b: B,
  combine: (...values: ValuesOf<[A, B]>) => Value,
): Created<[A, B], Value>
/** The same, with three inputs. */
export function createSelector<A extends Input, B extends Input, C extends Input, Value>(
  a: A,
  b: B,
  c: C,
  combine: (...values: ValuesOf<[A, B, C]>) => Value,
): Created<[A, B, C], Value>
/**
 * The same, with any number of inputs. Annotate the parameters of inline inputs here, or pass them in an array.
 * @example const selectOpen = createSelector(selectAll, (all) => all.filter((card) => !card.archived))
 */
export function createSelector<Inputs extends readonly Input[], Value>(
  ...args: [...inputs: Inputs, combine: (...values: ValuesOf<Inputs>) => Value]
): Created<Inputs, Value>
export function createSelector(...given: unknown[]): unknown {
  const isList = Array.isArray(given[0])
  // Reselect takes options last.
  if (given.length > 2 && typeof given.at(-1) !== 'function') checkOptions('createSelector', given.pop())
  const combine = (isList ? given[1] : given.pop()) as (...values: unknown[]) => unknown
  const inputs = (isList ? [...(given[0] as [])] : given) as ((...args: unknown[]) => unknown)[]
  if (typeof combine !== 'function' || (!isList && !inputs.length)) {
    throw usageError('bad-selector-arguments', describe(given[0]), describe(combine))
  }

  // In a reducer, the objects that it has made can still change, so nothing is cached there.
  const byValues = createCache(combine)
  const combined = (values: unknown[], hasArguments?: boolean): unknown =>
    isEditing() ? combine(...values) : byValues(values, hasArguments)
  const select = (...args: unknown[]): unknown =>
    combined(
      inputs.map((input) => input(...args)),
      args.length > 1,
    )
  // By state too, or a selector that several inputs share would be called along every path to it.
  const byState = createCache(select)
  return Object.assign(
    (...args: unknown[]) => (isEditing() ? select(...args) : byState(args)),
    derive(inputs as AnySelector[], (...values) => combined(values)),
  )
}
