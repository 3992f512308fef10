import { type Difference, differences, stepInto } from '@millrace/recording'
import { flattenLayout, isLayout, isPlain, OPTIMISTIC_FIELD, UNDO_FIELD } from '@millrace/store'
import { type ListEdit, listEdits } from './list-edits.ts'

/** A changed value, or a change of place in the list at `path`. */
export type DiffLine = Difference | (ListEdit & { path: string })

type Layout = Parameters<typeof flattenLayout>[0]

/** A state may contain itself. */
const MAX_NESTING = 20

const LAYER_FIELDS = [OPTIMISTIC_FIELD, UNDO_FIELD]

const keyOf = (item: unknown): unknown => (isPlain(item) && item.id !== undefined ? item.id : item)

/** Whether some item has another index now, and all can be told apart. Otherwise index by index is clearer. */
function isReordered(before: unknown, after: unknown): boolean {
  if (!Array.isArray(before) || !Array.isArray(after)) return false
  const indexes = new Map(before.map((item, index) => [keyOf(item), index]))
  const keys = after.map(keyOf)
  const areUnique = indexes.size === before.length && new Set(keys).size === keys.length
  return areUnique && keys.some((key, index) => (indexes.get(key) ?? index) !== index)
}

const areLayouts = (before: unknown, after: unknown): boolean => isLayout(before) && isLayout(after)

const within = (outer: string, inner: string): string =>
  outer + (outer && /^[^[]/.test(inner) ? '.' : '') + inner

/** About `limit` lines: changed values first, then moves, and last the data that optimistic writes and undo keep. */
export function diffLines(first: unknown, second: unknown, limit: number): DiffLine[] {
  const lines: DiffLine[] = []

  // The data of the layers is put off, or a long undo history would use up the limit.
  const layers = new Set<unknown>()
  const putOff: (() => void)[] = []

  function noteLayers(value: unknown): unknown {
    if (isPlain(value)) for (const field of LAYER_FIELDS) if (isPlain(value[field])) layers.add(value[field])
    return value
  }

  function compare(before: unknown, after: unknown, base: string, depth: number): void {
    const areLayers = (a: unknown, b: unknown): boolean => a !== before && layers.has(a) && layers.has(b)
    const isWhole = (a: unknown, b: unknown): boolean =>
      depth < MAX_NESTING && (areLayers(a, b) || areLayouts(a, b) || isReordered(a, b))
    for (const found of differences(before, after, limit - lines.length, noteLayers, isWhole)) {
      const path = within(base, found.path)
      if (!isWhole(found.before, found.after)) lines.push({ ...found, path })
      else if (areLayers(found.before, found.after))
        putOff.push(() => compare(found.before, found.after, path, depth + 1))
      else if (isLayout(found.before)) compareCollections(found.before, found.after as never, path, depth + 1)
      else compareLists(found.before as [], found.after as [], path, depth + 1)
    }
  }

  function compareCollections(before: Layout, after: Layout, path: string, depth: number): void {
    const [old, now] = [flattenLayout(before), flattenLayout(after)]
    compare(old.records, now.records, stepInto(path, 'records'), depth)
    if (before.order === after.order) return
    const wasEdited = (id: unknown): boolean => old.records[`${id}`] !== now.records[`${id}`]
    // A record that came or went is among the records already.
    for (const edit of listEdits(old.order, now.order, wasEdited))
      if (edit.from !== undefined && edit.to !== undefined)
        lines.push({ ...edit, path: stepInto(path, 'order') })
  }

  function compareLists(before: unknown[], after: unknown[], path: string, depth: number): void {
    const [old, now] = [before, after].map((list) => new Map(list.map((item) => [keyOf(item), item]))) as [
      Map<unknown, unknown>,
      Map<unknown, unknown>,
    ]
    const wasEdited = (key: unknown): boolean => old.has(key) && !Object.is(old.get(key), now.get(key))
    for (const [index, item] of after.entries())
      if (wasEdited(keyOf(item))) compare(old.get(keyOf(item)), item, stepInto(path, index), depth)
    for (const { key, from, to } of listEdits([...old.keys()], [...now.keys()], wasEdited)) {
      if (from === undefined) lines.push({ path: stepInto(path, to as number), after: now.get(key) })
      else if (to === undefined) lines.push({ path: stepInto(path, from), before: old.get(key) })
      else lines.push({ path, key, from, to })
    }
  }

  compare(first, second, '', 0)
  for (const compareLayer of putOff) compareLayer()
  const rankOf = (line: DiffLine): number =>
    (LAYER_FIELDS.some((field) => line.path.includes(`["${field}"]`)) ? 2 : 0) + Number('key' in line)
  return lines.sort((a, b) => rankOf(a) - rankOf(b))
}
