// Changes to a list that still find their items after other items have been added, removed or moved.
import { hashOf } from '../collections/table.ts'
import type { ListEdit, Patch, Segment } from './types.ts'

/** A list that has been rearranged more than this is replaced as a whole. */
const MAX_SEGMENTS = 1000

/** An item's id, or else the hash of its content. */
function nameOf(item: unknown): string | number {
  const { id } = Object(item)
  if (typeof id === 'string' || typeof id === 'number') return `${id}`
  try {
    return hashOf(`${JSON.stringify(item)}`)
  } catch {
    // A BigInt or a cycle. Such items are told apart by their index alone.
    return 0
  }
}

const lengthOf = ([, change]: Segment): number => (typeof change === 'number' ? change : 1)

/** The most old items that are still in their old order. Any other old item counts as removed and inserted. */
function unmovedIn(segments: Segment[]): Set<Segment> {
  const old = segments.flatMap((segment, place) =>
    segment.length > 1 ? [{ segment, place, start: segment[0] as number }] : [],
  )
  const unmoved: typeof old = []
  for (const next of old.sort((a, b) => lengthOf(b.segment) - lengthOf(a.segment))) {
    if (unmoved.every(({ place, start }) => place < next.place === start < next.start)) unmoved.push(next)
  }
  return new Set(unmoved.map(({ segment }) => segment))
}

/** The mergeable form of an `'items'` patch. Undefined if that is not worth it. */
export function listEdits(before: unknown[], after: unknown[], segments: Segment[]): Patch | undefined {
  if (segments.length > MAX_SEGMENTS) return undefined
  const unmoved = unmovedIn(segments)
  const edits: ListEdit[] = []
  let [from, to] = [0, 0]
  const removeUpTo = (end: number): void => {
    for (; from < end; from++) edits.push(['remove', from, nameOf(before[from])])
  }
  for (const segment of segments) {
    const length = lengthOf(segment)
    const [start, change] = segment as [number, number | Patch]
    if (!unmoved.has(segment))
      edits.push(['insert', from - 1, nameOf(before[from - 1]), after.slice(to, to + length)])
    else {
      removeUpTo(start)
      if (typeof change !== 'number') edits.push(['change', start, nameOf(before[start]), change])
      from += length
    }
    to += length
  }
  removeUpTo(before.length)
  return ['edits', before.length, edits]
}

/** `length` is that of the list for which the edits were made. An edit of an item that is gone is skipped. */
export function withEdits(
  list: unknown[],
  length: number,
  edits: ListEdit[],
  apply: (item: unknown, patch: Patch) => unknown,
): unknown[] {
  let indexes: Map<unknown, number> | undefined
  function find(index: number, name: unknown): number | undefined {
    if (index === -1 || (index in list && nameOf(list[index]) === name)) return index
    indexes ??= new Map(list.map((item, at) => [nameOf(item), at]))
    return indexes.get(name)
  }

  const items = [...list]
  const removed = new Set<number | undefined>()
  const inserted = new Map<number, unknown[][]>()
  for (const [kind, index, name, change] of edits) {
    if (!Number.isInteger(index) || index < -1)
      throw new Error('A patch does not fit the list that it changes')
    // In a list of fixed places, such as a point, a change concerns the place and not what another tab has put there.
    const isPlace = kind === 'change' && typeof name === 'number' && list.length === length
    const at = isPlace ? index : find(index, name)
    if (kind === 'remove') removed.add(at)
    else if (kind === 'insert') {
      const anchor = at ?? Math.min(index, list.length - 1)
      inserted
        .set(anchor, inserted.get(anchor) ?? [])
        .get(anchor)
        ?.push([...change])
    } else if (at !== undefined && at in items) items[at] = apply(items[at], change)
  }
  const insertedAfter = (at: number): unknown[] => inserted.get(at)?.flat() ?? []
  return insertedAfter(-1).concat(
    items.flatMap((item, at) => [...(removed.has(at) ? [] : [item]), ...insertedAfter(at)]),
  )
}
