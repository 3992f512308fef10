import { isDraft } from '../drafts/drafts.ts'

interface Memo {
  next?: WeakMap<object, Memo>
  args?: unknown[]
  result?: unknown
}

/**
 * Keeps one result for each combination of object arguments, for as long as those objects live. Two stores
 * thus do not evict each other's results, and arguments that are not objects cannot make the cache grow.
 * The cache is left out while `mayChange` says that the arguments cannot be trusted to stay as they are.
 */
export function memoize<Args extends unknown[], Result>(
  compute: (...args: Args) => Result,
  mayChange?: () => boolean,
): (...args: Args) => Result {
  const root: Memo = {}
  return (...args) => {
    if (mayChange?.()) return compute(...args)
    let memo = root
    for (const arg of args) {
      if (Object(arg) !== arg) continue
      // A draft changes without becoming another object.
      if (isDraft(arg)) return compute(...args)
      memo.next ??= new WeakMap()
      const next = memo.next.get(arg as object) ?? {}
      if (!next.args) memo.next.set(arg as object, next)
      memo = next
    }
    if (!memo.args?.every((arg, at) => Object.is(arg, args[at]))) {
      memo.result = compute(...args)
      memo.args = args
    }
    return memo.result as Result
  }
}
