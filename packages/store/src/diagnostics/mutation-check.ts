// Freezing stops most mutations of the state. This finds the rest: those of class instances, of Dates, and of data
// that is not frozen, such as preloaded state or what a plain Redux reducer returns. Freezing that data instead
// would stop programs that work.
import { isDraftable } from '../drafts/drafts.ts'
import { leftMutable } from '../drafts/freeze.ts'
import { reactiveLibraryOf } from '../drafts/reactive.ts'
import { describe } from '../errors/usage-error.ts'
import type { WarnOnce } from './diagnostics.ts'
import { isObject, membersOf, type Path, pathText } from './members.ts'

/** The members that are compared after each action. A larger state is covered over several actions. */
const COMPARISONS = 500
/** The levels that are watched inside a class instance, which may lead to a whole library's objects. */
const INSTANCE_DEPTH = 4

/** An object that can be mutated, or that holds one. Any other object has null in its place. */
interface Snapshot {
  /** Undefined for a frozen object. */
  members: Map<unknown, unknown> | undefined
  watched: [key: unknown, member: object][]
}

const sizeOf = (value: object): number =>
  Array.isArray(value) ? value.length : value instanceof Map || value instanceof Set ? value.size : NaN

/** One warning covers a field in all items of a list. */
const withoutIndexes = (path: string): string => path.replace(/\[[^\]]*\]/g, '[]')

/** The function that it returns costs what has changed in the state, and a fixed amount more. */
export function createMutationCheck(once: WarnOnce): (state: unknown, type: string) => void {
  const snapshots = new WeakMap<object, Snapshot | null>()
  let scan: Iterator<void> | undefined
  let lastType = ''

  /** Returns whether `value` needs watching. */
  function remember(value: object, path: Path, depth: number, instanceDepth: number): boolean {
    const known = snapshots.get(value)
    if (known !== undefined) return !!known
    // Set first, to end a cycle.
    snapshots.set(value, null)
    if (leftMutable.has(value) || depth > 100 || instanceDepth > INSTANCE_DEPTH) return false
    const isPlainData = isDraftable(value)
    const isFrozen = Object.isFrozen(value) && !(value instanceof Date)
    const library = !isFrozen && reactiveLibraryOf(value)
    if (library) {
      const where = pathText(path)
      once(`reactive ${withoutIndexes(where)}`)?.('reactive-state', where, ...library)
      return false
    }

    const members = membersOf(value)
    const inner = instanceDepth || !isPlainData ? instanceDepth + 1 : 0
    const watched = members.filter(
      ([key, member]) =>
        isObject(member) &&
        snapshots.get(member) !== null &&
        remember(member, { parent: path, key }, depth + 1, inner),
    ) as Snapshot['watched']
    if (isFrozen && !watched.length) return false
    snapshots.set(value, { members: isFrozen ? undefined : new Map(members), watched })
    return true
  }

  function report(path: Path, instance: object | undefined): void {
    const where = pathText(path)
    const warn = once(`mutated ${withoutIndexes(where)}`)
    if (instance) warn?.('mutated-instance', where, describe(instance), lastType)
    else warn?.('mutated-state', where, lastType)
  }

  /** Yields after each comparison, so that the scan can go on at the next action. */
  function* compare(value: object, path: Path, seen: Set<object>, outer?: object): Generator<void> {
    const snapshot = snapshots.get(value)
    if (!snapshot || seen.has(value)) return
    seen.add(value)
    const { members, watched } = snapshot
    const instance = outer ?? (isDraftable(value) ? undefined : value)
    if (members) {
      // An array is read in place. Anything else is listed once for each scan.
      const now = Array.isArray(value) ? value.entries() : membersOf(value)
      let isChanged = (Array.isArray(now) ? now.length : sizeOf(value)) !== members.size
      if (isChanged) report(path, instance)
      for (const [key, member] of isChanged ? [] : now) {
        isChanged = !members.has(key) || !Object.is(members.get(key), member)
        if (isChanged) report(value instanceof Date ? path : { parent: path, key }, instance)
        if (isChanged) break
        yield
      }
      if (isChanged) snapshot.members = new Map(membersOf(value))
    }
    for (const [key, member] of watched) {
      yield
      yield* compare(member, { parent: path, key }, seen, instance)
    }
  }

  return (state, type) => {
    if (!isObject(state)) return
    lastType = type
    remember(state, 'state', 0, 0)
    scan ??= compare(state, 'state', new Set())
    for (let step = 0; scan && step < COMPARISONS; step++) if (scan.next().done) scan = undefined
  }
}
