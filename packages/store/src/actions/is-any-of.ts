import { describe, usageError } from '../errors/usage-error.ts'

/** An action creator, or a function that tests an action. */
export type Matcher = { match(action: never): boolean } | ((action: never) => boolean)

/** The actions that a matcher accepts. */
export type Matched<M> = M extends { match(action: unknown): action is infer A }
  ? A
  : // biome-ignore lint/suspicious/noExplicitAny: a type guard for any kind of parameter matches only this
    M extends (action: any) => action is infer A
    ? A
    : unknown

/** Called as a test, an action creator would accept everything: it returns an action, which is truthy. */
export function testOf<A>(matcher: Matcher): (action: A) => boolean {
  const { match = matcher } = Object(typeof matcher === 'string' || matcher)
  if (typeof match !== 'function') throw usageError('not-a-matcher', describe(matcher))
  return match
}

/**
 * A test that accepts the actions of any of these creators or tests.
 * @example
 * const isFailure = isAnyOf(save.rejected, login.rejected)
 * createSlice({
 *   name: 'lastError',
 *   initialState: '',
 *   reducers: {},
 *   extraReducers: (builder) => builder.addMatcher(isFailure, (_, { error }) => error.message),
 * })
 */
export function isAnyOf<const Matchers extends readonly Matcher[]>(
  ...matchers: Matchers
): (action: unknown) => action is Matched<Matchers[number]> {
  const tests = matchers.map(testOf)
  return (action): action is Matched<Matchers[number]> => tests.some((test) => test(action))
}
