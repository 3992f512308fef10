import type { UnknownAction } from 'redux'
import { type ActionKind, typeOf } from '../actions/action.ts'
import { noteUse } from '../actions/definitions.ts'
import { type Matcher, testOf } from '../actions/is-any-of.ts'
import { usageError } from '../errors/usage-error.ts'
import { checkCase } from './check-slice.ts'
import type { CaseBuilder } from './types.ts'

export type Handler = (state: unknown, action: UnknownAction) => unknown

/** All the case reducers of a slice. */
export interface Cases {
  byType: Map<string, Handler>
  matchers: [matches: (action: UnknownAction) => boolean, handler: Handler][]
  /** For an action that no case or matcher handles. */
  fallback: Handler | undefined
}

/** Adds a slice's `extraReducers` to its own cases. `owner` stands for the slice in development checks. */
export function buildCases(
  name: string,
  ownCases: Map<string, Handler>,
  extraReducers: ((builder: CaseBuilder<unknown>) => void) | undefined,
  owner: object,
): Cases {
  const cases: Cases = { byType: new Map(ownCases), matchers: [], fallback: undefined }
  const builder = {
    addCase(given: ActionKind | string | (ActionKind | string)[], handler: Handler) {
      const kinds = [given].flat()
      checkCase(name, handler)
      noteUse(owner, kinds)
      for (const kind of kinds) {
        const type = typeOf(kind, name)
        if (cases.byType.has(type)) throw usageError('duplicate-case', name, type)
        cases.byType.set(type, handler)
      }
      return builder
    },
    addMatcher(matcher: Matcher, handler: Handler) {
      checkCase(name, handler)
      cases.matchers.push([testOf(matcher), handler])
      return builder
    },
    addDefaultCase(handler: Handler) {
      if (cases.fallback) throw usageError('duplicate-case', name, 'default')
      checkCase(name, handler)
      cases.fallback = handler
      return builder
    },
  }
  extraReducers?.(builder as never)
  return cases
}
