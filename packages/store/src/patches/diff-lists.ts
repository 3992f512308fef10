import type { Patch, Segment } from './types.ts'

type DiffItems = (before: unknown, after: unknown) => Patch | undefined

/** What tells an item from its neighbours, also after it has been changed or parsed again. */
const identityOf = (item: unknown): unknown => (item as { id?: unknown } | null | undefined)?.id ?? item

/** The segments of the part between the items that both lists start and end with. */
function middleSegments(before: unknown[], after: unknown[], offset: number, diff: DiffItems): Segment[] {
  const unused = new Map(before.map((item, index) => [identityOf(item), index]))
  const wanted = new Set(after.map(identityOf))
  const used = new Set<number>()
  const segments: Segment[] = []
  let next = 0

  function sourceOf(item: unknown): number | undefined {
    const isFree = next < before.length && !used.has(next)
    if (isFree && Object.is(identityOf(before[next]), identityOf(item))) return next
    const match = unused.get(identityOf(item))
    if (match !== undefined && !used.has(match)) return match
    // An item that appears where another has vanished is probably a new version of it.
    return isFree && !wanted.has(identityOf(before[next])) ? next : undefined
  }

  for (const item of after) {
    const index = sourceOf(item)
    if (index === undefined) {
      segments.push([item])
      continue
    }
    used.add(index)
    next = index + 1
    const patch = diff(before[index], item)
    segments.push(patch ? [offset + index, patch] : [offset + index, 1])
  }
  return segments
}

const isRun = (segment: Segment | undefined): segment is [number, number] => typeof segment?.[1] === 'number'

function joinRuns(segments: Segment[]): Segment[] {
  const joined: Segment[] = []
  for (const segment of segments) {
    const last = joined.at(-1)
    if (isRun(segment) && isRun(last) && last[0] + last[1] === segment[0]) last[1] += segment[1]
    else if (segment[1] !== 0) joined.push(segment)
  }
  return joined
}

/** An `'append'` or an `'items'` patch, or undefined for equal lists. It uses each old item at most once. */
export function diffLists(before: unknown[], after: unknown[], diff: DiffItems): Patch | undefined {
  const shorter = Math.min(before.length, after.length)
  let start = 0
  let end = 0
  while (start < shorter && Object.is(before[start], after[start])) start++
  while (start + end < shorter && Object.is(before[before.length - end - 1], after[after.length - end - 1]))
    end++
  const middleOf = (list: unknown[]): unknown[] => list.slice(start, list.length - end)
  const segments = joinRuns([
    [0, start],
    ...middleSegments(middleOf(before), middleOf(after), start, diff),
    [before.length - end, end],
  ])
  const [first] = segments
  const keepsAll = !before.length || (isRun(first) && first[1] === before.length)
  if (!keepsAll) return ['items', segments]
  return after.length > before.length ? ['append', after.slice(before.length)] : undefined
}
