import type { UnknownAction } from 'redux'
import { creatorFor } from '../actions/creator.ts'
import { noteDefinition } from '../actions/definitions.ts'
import { edit, isDraftable } from '../drafts/drafts.ts'
import { freezeInDevelopment, freezingIf } from '../drafts/freeze.ts'
import { describe, usageError } from '../errors/usage-error.ts'
import { derive, selectRoot } from '../selectors/selector.ts'
import { buildCases, type Cases as CaseTable, type Handler } from './case-builder.ts'
import { checkSliceOptions, explainReducerError } from './check-slice.ts'
import type { CaseReducers, Slice, SliceOptions, SliceSelectors } from './types.ts'

type Case = Handler | { reducer: Handler; prepare: (...args: unknown[]) => object }

/**
 * A named part of the state, with the actions that change it.
 * @example
 * const counter = createSlice({
 *   name: 'counter',
 *   initialState: { count: 0 },
 *   reducers: { added(state, action: PayloadAction<number>) { state.count += action.payload } },
 * })
 */
export function createSlice<
  State,
  Cases extends CaseReducers<State>,
  const Name extends string,
  Selectors extends SliceSelectors<State> = Record<never, never>,
>(options: SliceOptions<State, Cases, Name, Selectors>): Slice<State, Cases, Name, Selectors>
export function createSlice(
  options: SliceOptions<unknown, unknown, string, SliceSelectors<unknown>>,
): unknown {
  const { name, initialState, extraReducers, freeze } = options
  if (!name || typeof name !== 'string') throw usageError('unnamed-slice', describe(name))
  if (initialState === undefined) throw usageError('undefined-state', name, 'initialState')
  checkSliceOptions(options)

  const ownCases = new Map<string, Handler>()
  const actions: Record<string, object> = {}
  for (const [key, definition] of Object.entries((options.reducers ?? {}) as Record<string, Case>)) {
    const type = `${name}/${key}`
    ownCases.set(type, typeof definition === 'function' ? definition : definition.reducer)
    const creator = creatorFor(type, (definition as Exclude<Case, Handler>).prepare?.bind(definition))
    actions[key] = creator
    noteDefinition(creator, 'slice', name)
  }

  const getInitialState = freezingIf(freeze, () =>
    freezeInDevelopment(typeof initialState === 'function' ? initialState() : initialState),
  )

  let cases: CaseTable | undefined
  function getCases(): CaseTable {
    cases ??= buildCases(name, ownCases, extraReducers, getInitialState)
    return cases
  }

  function apply(state: unknown, handler: Handler, action: UnknownAction): unknown {
    try {
      return edit(state, (draft) => {
        const result = handler(draft, action)
        if (result instanceof Promise) throw usageError('async-reducer', name, action.type)
        // A number or a string cannot be edited in place, so a missing `return` would do nothing.
        if (result === undefined && state !== null && !isDraftable(state)) {
          throw usageError('undefined-state', name, action.type)
        }
        return result
      })
    } catch (error) {
      explainReducerError(error, name, action)
      throw error
    }
  }

  function reducer(state: unknown = getInitialState(), action: UnknownAction): unknown {
    const { byType, matchers, fallback } = getCases()
    let handler = byType.get(action.type)
    let next = handler ? apply(state, handler, action) : state
    for (const [matches, matched] of matchers) {
      if (!matches(action)) continue
      handler = matched
      next = apply(next, matched, action)
    }
    return fallback && !handler ? apply(state, fallback, action) : next
  }

  function handledTypes(): Iterable<string> | undefined {
    const { byType, matchers, fallback } = getCases()
    return matchers.length || fallback ? undefined : byType.keys()
  }

  let standIn: unknown
  const selectSlice = derive([selectRoot], (root: Record<string, unknown>) => {
    if (Object.hasOwn(root, name)) return root[name]
    standIn ??= getInitialState()
    return standIn
  })

  const selectors: Record<string, unknown> = {}
  for (const [key, select] of Object.entries(options.selectors ?? {})) {
    // The index calls the derivation, with no arguments. A direct call passes its own on.
    selectors[key] = Object.assign(
      (root: unknown, ...args: never[]) => select(selectSlice(root), ...args),
      derive([selectSlice], select),
    )
  }

  return {
    name,
    actions,
    reducer: Object.assign(freezingIf(freeze, reducer), { handledTypes, freeze }),
    selectSlice,
    selectors,
    getInitialState,
  }
}
