import type { UnknownAction } from 'redux'
import { type ActionKind, typeOf } from '../actions/action.ts'
import { asCreator, payloadCreator } from '../actions/create-action.ts'
import { edit, freezeInDevelopment, isDraftable } from '../drafts/drafts.ts'
import { describe, usageError } from '../errors/usage-error.ts'
import { derive, selectRoot } from '../selectors/selector.ts'
import type { CaseBuilder, CaseReducers, Slice, SliceOptions } from './types.ts'

type Handler = (state: unknown, action: UnknownAction) => unknown
type Matcher = [matches: (action: UnknownAction) => boolean, handler: Handler]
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
export function createSlice<State, Cases extends CaseReducers<State>, const Name extends string>(
  options: SliceOptions<State, Cases, Name>,
): Slice<State, Cases, Name> {
  const { name, initialState, reducers, extraReducers } = options
  if (!name || typeof name !== 'string') throw usageError('unnamed-slice', describe(name))
  if (initialState === undefined) throw usageError('undefined-state', name, 'initialState')

  const ownCases = new Map<string, Handler>()
  const actions: Record<string, unknown> = {}
  for (const [key, definition] of Object.entries((reducers ?? {}) as unknown as Record<string, Case>)) {
    const type = `${name}/${key}`
    const isPlain = typeof definition === 'function'
    ownCases.set(type, isPlain ? definition : definition.reducer)
    actions[key] = isPlain
      ? payloadCreator(type)
      : asCreator(type, (...args) => ({ type, ...definition.prepare(...args) }))
  }

  let cases: Map<string, Handler> | undefined
  let matchers: Matcher[] = []
  function allCases(): Map<string, Handler> {
    if (cases) return cases
    const found = new Map(ownCases)
    matchers = []
    const builder = {
      addCase(kind: ActionKind | string, handler: Handler) {
        const type = typeOf(kind, name)
        if (found.has(type)) throw usageError('duplicate-case', name, type)
        found.set(type, handler)
        return builder
      },
      addMatcher(...matcher: Matcher) {
        matchers.push(matcher)
        return builder
      },
    }
    extraReducers?.(builder as CaseBuilder<State>)
    cases = found
    return cases
  }

  const getInitialState = (): State =>
    freezeInDevelopment(typeof initialState === 'function' ? (initialState as () => State)() : initialState)

  const apply = (state: State, handler: Handler, action: UnknownAction): State =>
    edit(state, (draft) => {
      const result = handler(draft, action)
      if (result instanceof Promise) throw usageError('async-reducer', name, action.type)
      // A number or a string cannot be edited in place, so a missing `return` would do nothing.
      if (result === undefined && state !== null && !isDraftable(state)) {
        throw usageError('undefined-state', name, action.type)
      }
      return result
    })

  function reducer(state = getInitialState(), action: UnknownAction): State {
    const handler = allCases().get(action.type)
    let next = handler ? apply(state, handler, action) : state
    for (const [matches, matched] of matchers) if (matches(action)) next = apply(next, matched, action)
    return next
  }
  reducer.handledTypes = () => {
    const types = allCases().keys()
    return matchers.length ? undefined : types
  }

  let standIn: State | undefined
  const selectSlice = derive([selectRoot], (root: Record<string, State>) => {
    if (Object.hasOwn(root, name)) return root[name] as State
    standIn ??= getInitialState()
    return standIn
  })

  return {
    name,
    actions: actions as Slice<State, Cases, Name>['actions'],
    reducer,
    selectSlice,
    getInitialState,
  }
}
