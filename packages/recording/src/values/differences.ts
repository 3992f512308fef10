import { isPlain } from '@millrace/store'
import { type Fields, isObject, substituteFor } from './kinds.ts'
import { stepInto } from './paths.ts'
import { createVisitedPairs } from './visited-pairs.ts'

/** A place where two values differ. A side that has nothing there is left out. */
export interface Difference {
  path: string
  before?: unknown
  after?: unknown
}

const ABSENT = {}

type Pair = [before: unknown, after: unknown, path: string]
type Visit = (before: unknown, after: unknown, key: string | number) => void

/** How many items at the start, and then at the end, two lists have in common. */
export function sharedEnds(before: unknown[], after: unknown[]): [start: number, end: number] {
  const most = Math.min(before.length, after.length)
  let [start, end] = [0, 0]
  while (start < most && Object.is(before[start], after[start])) start++
  while (start + end < most && Object.is(before[before.length - 1 - end], after[after.length - 1 - end]))
    end++
  return [start, end]
}

function visitItems(before: unknown[], after: unknown[], visit: Visit): void {
  const [start, end] = sharedEnds(before, after)
  const itemOf = (list: unknown[], at: number): unknown => (at < list.length - end ? list[at] : ABSENT)
  for (let at = start; at < Math.max(before.length, after.length) - end; at++) {
    visit(itemOf(before, at), itemOf(after, at), at)
  }
}

function visitFields(before: Fields, after: Fields, visit: Visit): void {
  for (const key of Object.keys(before))
    visit(before[key], Object.hasOwn(after, key) ? after[key] : ABSENT, key)
  for (const key of Object.keys(after)) if (!Object.hasOwn(before, key)) visit(ABSENT, after[key], key)
}

function visitEntries(before: Map<unknown, unknown>, after: Map<unknown, unknown>, visit: Visit): void {
  const keys = [...before.keys()]
  const isKeyedAlike =
    before.size === after.size &&
    [...after.keys()].every((key, at) => key === keys[at] && ['string', 'number'].includes(typeof key))
  if (isKeyedAlike) for (const key of keys) visit(before.get(key), after.get(key), key as string)
  else visitItems([...before], [...after], visit)
}

/** Returns false unless both values are containers of the same kind. */
function visitParts(before: unknown, after: unknown, visit: Visit): boolean {
  if (Array.isArray(before) && Array.isArray(after)) visitItems(before, after, visit)
  else if (isPlain(before) && isPlain(after)) visitFields(before, after, visit)
  else if (before instanceof Map && after instanceof Map) visitEntries(before, after, visit)
  else if (before instanceof Set && after instanceof Set) visitItems([...before], [...after], visit)
  else return false
  return true
}

function areEqualLeaves(before: unknown, after: unknown): boolean {
  if (before instanceof Date && after instanceof Date) return Object.is(+before, +after)
  const bothAre = (kind: typeof RegExp | typeof Error): boolean =>
    before instanceof kind && after instanceof kind
  return Object.is(before, after) || ((bothAre(RegExp) || bothAre(Error)) && `${before}` === `${after}`)
}

/**
 * The first `limit` differences, as far as a recording can tell. Parts that the two share cost nothing, and
 * neither a cycle nor any depth is a problem. Each value is passed through `view` first. A pair that `isWhole`
 * accepts is one difference, and is not looked into.
 */
export function differences(
  first: unknown,
  second: unknown,
  limit: number,
  view: (value: unknown) => unknown = (value) => value,
  isWhole?: (before: unknown, after: unknown) => boolean,
): Difference[] {
  const found: Difference[] = []
  const isNewPair = createVisitedPairs()
  const kept = (value: unknown): unknown => view((substituteFor(value) ?? ['', value])[1])
  const stack: Pair[] = Object.is(first, second) ? [] : [[first, second, '']]

  for (let pair = stack.pop(); pair && found.length < limit; pair = stack.pop()) {
    const [before, after, path] = pair
    if (before === ABSENT || after === ABSENT) {
      found.push(before === ABSENT ? { path, after } : { path, before })
      continue
    }
    if (isObject(before) && isObject(after) && !isNewPair(before, after)) continue
    if (isWhole?.(before, after)) {
      found.push({ path, before, after })
      continue
    }
    const parts: Pair[] = []
    const visit: Visit = (a, b, key) => Object.is(a, b) || parts.push([a, b, stepInto(path, key)])
    const [a, b] = [kept(before), kept(after)]
    if (visitParts(a, b, visit)) for (const part of parts.reverse()) stack.push(part)
    else if (!areEqualLeaves(a, b)) found.push({ path, before, after })
  }
  return found
}
