import { isDraft } from '../drafts/drafts.ts'

interface Result {
  args: unknown[]
  value: unknown
}

/** The results for one combination of object arguments. */
interface Memo {
  next?: WeakMap<object, Memo>
  last?: Result
  /** By the arguments that are not objects. */
  others?: Map<string, Result>
}

/** The most results that differ only in arguments that are not objects, such as the id of each row on screen. */
const MAX_OTHERS = 10_000

/**
 * Keeps the last result for each combination of object arguments, for as long as those objects live. So two stores
 * do not evict each other's results. With `keepsOthers`, a result also outlasts calls with other strings or numbers.
 */
export function createCache<Value>(
  compute: (...args: never[]) => Value,
): (args: unknown[], keepsOthers?: boolean) => Value {
  const root: Memo = {}
  return (args, keepsOthers) => {
    let memo = root
    let key = ''
    for (const arg of args) {
      if (Object(arg) !== arg) {
        if (keepsOthers) key += `${String(arg)},`
        continue
      }
      // A draft changes without becoming another object.
      if (isDraft(arg)) return compute(...(args as never[]))
      memo.next ??= new WeakMap()
      const next = memo.next.get(arg as object) ?? {}
      if (!next.last) memo.next.set(arg as object, next)
      memo = next
    }
    const fits = (result?: Result): Result | undefined =>
      result?.args.length === args.length && result.args.every((arg, at) => Object.is(arg, args[at]))
        ? result
        : undefined
    memo.last = fits(memo.last) ??
      fits(memo.others?.get(key)) ?? { args, value: compute(...(args as never[])) }
    if (key) {
      if (!memo.others || memo.others.size > MAX_OTHERS) memo.others = new Map()
      memo.others.set(key, memo.last)
    }
    return memo.last.value as Value
  }
}

export function memoize<Args extends unknown[], Value>(
  compute: (...args: Args) => Value,
): (...args: Args) => Value {
  const cache = createCache(compute as () => Value)
  return (...args) => cache(args)
}
