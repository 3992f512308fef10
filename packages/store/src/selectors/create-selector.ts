import { isEditing } from '../drafts/drafts.ts'
import { describe, usageError } from '../errors/usage-error.ts'
import { memoize } from './memoize.ts'
import { type AnySelector, derivationOf, derive, type Selector } from './selector.ts'

type ValuesOf<Inputs extends readonly AnySelector[]> = {
  -readonly [Index in keyof Inputs]: ReturnType<Inputs[Index]>
}

/** The state that satisfies all of the inputs. */
type StateFor<Inputs extends readonly AnySelector[]> = Inputs[number] extends (state: infer State) => unknown
  ? State
  : never

/**
 * A selector that computes its value from other selectors, and again only when one of theirs has changed.
 * @example const selectOpen = createSelector([selectAll, selectFilter], (cards, filter) => cards.filter(filter))
 */
export function createSelector<const Inputs extends readonly AnySelector[], Value>(
  inputs: Inputs,
  combine: (...values: ValuesOf<Inputs>) => Value,
): Selector<StateFor<Inputs>, Value> {
  if (!Array.isArray(inputs) || typeof combine !== 'function') {
    throw usageError('bad-selector-arguments', describe(inputs), describe(combine))
  }
  const selector = derive<never, Value>(
    [...inputs],
    memoize(combine as (...values: never[]) => Value, isEditing),
  )
  // By state too, or a selector that several inputs share would be asked along every path to it.
  return Object.assign(memoize(selector, isEditing), { derivation: derivationOf(selector) }) as never
}
