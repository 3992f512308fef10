import { changedKeys } from '../collections/changed-keys.ts'
import type { RecordId } from '../collections/order.ts'
import { keyOf, lookUp, type Table } from '../collections/table.ts'
import { describe, usageError } from '../errors/usage-error.ts'
import { derive, type Selector } from '../selectors/selector.ts'
import { selectorFamily } from '../selectors/selector-family.ts'
import { weakFamily } from '../selectors/weak-family.ts'
import { incremental, type Result, stableArray } from './incremental.ts'
import { emptyList, type List, updatedList, type Write, withWrites } from './list.ts'
import { rankOf, sliceOf, type Tree, treeOf, withItem, withoutIndex } from './sorted-tree.ts'
import { sourceOf } from './source.ts'
import type { GroupKey, Groups, ViewSource } from './types.ts'
import { viewOf } from './view-selectors.ts'

interface Group {
  readonly key: GroupKey
  readonly list: List
}

/** The groups of one state. Each goes by the `nameOf` its key. */
interface Grouping {
  /** None is empty. */
  readonly groups: Table<Group>
  /** The names of each record's groups. A single name is not put in an array, to save memory. */
  readonly memberships: Table<string | string[]>
  readonly keys: { readonly tree: Tree<GroupKey>; readonly lineage: object }
}

/** `keyOf` doubles a leading `$`, so no string gets the name of another kind of key. */
function nameOf(key: unknown): string {
  if (typeof key === 'string') return keyOf(key)
  if (key == null || typeof key === 'number' || typeof key === 'boolean') return `$${key}`
  throw usageError('not-a-group-key', describe(key))
}

const kindOf = (key: GroupKey): number =>
  key === undefined
    ? 5
    : key === null
      ? 4
      : Number.isNaN(key)
        ? 3
        : ['boolean', 'number', 'string'].indexOf(typeof key)

const compareKeys = (a: GroupKey, b: GroupKey): number =>
  kindOf(a) - kindOf(b) || Number((a as string) > (b as string)) - Number((a as string) < (b as string))

const NO_RECORDS = /* @__PURE__ */ emptyList(() => 0, {})

const listOf = (names: string | string[] | undefined): string[] =>
  typeof names === 'string' ? [names] : (names ?? [])

/**
 * Splits a collection or a view into groups, each of which is a view. If `key` returns an array, as for tags, the
 * record is in each of those groups.
 * @example
 * const columns = createGroups(open, (card) => card.column)
 * useSelector(columns.get('todo').selectRange(0, 50))
 */
export function createGroups<State, T, Id extends RecordId, Key extends GroupKey>(
  source: ViewSource<State, T, Id>,
  key: (record: T) => Key | readonly Key[],
): Groups<State, T, Id, Key>
export function createGroups(
  selectors: unknown,
  keysOf: (record: unknown) => unknown,
  options?: unknown,
): unknown {
  const source = sourceOf(selectors, 'createGroups')
  if (typeof keysOf !== 'function')
    throw usageError('bad-view-option', 'createGroups', 'key', 'a function', describe(keysOf))
  if (options)
    throw usageError(
      'bad-view-option',
      'createGroups',
      'options',
      'left out: only createView takes inputs',
      describe(options),
    )

  /** Sorts the source's changes by group. */
  function plan(before: object | undefined, content: object, grouping: Grouping) {
    const byGroup = new Map<string, { key?: GroupKey; writes: Write[] }>()
    const memberships: [string, string | string[] | undefined][] = []
    function groupNamed(name: string): { key?: GroupKey; writes: Write[] } {
      const group = byGroup.get(name) ?? { writes: [] }
      if (!group.writes.length) byGroup.set(name, group)
      return group
    }

    for (const { key, entry, isSameRecord } of source.changes(before, content)) {
      const oldNames = before ? listOf(lookUp(grouping.memberships, key)) : []
      const given = entry && !isSameRecord ? keysOf(entry.record) : []
      const groupKeys = (Array.isArray(given) ? [...new Set(given)] : [given]) as GroupKey[]
      const names = isSameRecord ? oldNames : groupKeys.map(nameOf)
      const left = oldNames.filter((name) => !names.includes(name))
      for (const name of left) groupNamed(name).writes.push([key, undefined])
      for (const [at, name] of names.entries()) {
        const group = groupNamed(name)
        if (!isSameRecord) group.key = groupKeys[at]
        group.writes.push([key, entry])
      }
      if (left.length || names.length !== oldNames.length)
        memberships.push([key, names.length > 1 ? names : names[0]])
    }
    return { byGroup, memberships }
  }

  function step(content: object, _: unknown, earlier: Result<Grouping> | undefined): Grouping {
    const compare = source.compareOf(content)
    const lineage = source.lineageOf(content)
    const usable = earlier && source.compareOf(earlier.content) === compare ? earlier : undefined
    // Not the source's, which would keep its old results alive for as long as the keys stay the same.
    const keysLineage = earlier?.value.keys.lineage ?? {}
    const grouping = usable?.value ?? {
      groups: {},
      memberships: {},
      keys: { tree: treeOf([]), lineage: keysLineage },
    }
    const { byGroup, memberships } = plan(usable?.content, content, grouping)

    let { tree } = grouping.keys
    const groups = [...byGroup].map(([name, { key: newKey, writes }]): [string, Group | undefined] => {
      const old = lookUp(grouping.groups, name)
      const key = old ? old.key : newKey
      const list = updatedList(old?.list ?? emptyList(compare, lineage), writes, lineage)
      if (!old) tree = withItem(tree, key, compareKeys)
      if (list.order.tree.size) return [name, { key, list }]
      tree = withoutIndex(tree, rankOf(tree, key, compareKeys) - 1)
      return [name, undefined]
    })
    return {
      groups: withWrites(grouping.groups, groups),
      memberships: withWrites(grouping.memberships, memberships),
      keys: tree === grouping.keys.tree ? grouping.keys : { tree, lineage: keysLineage },
    }
  }

  const selectGrouping = incremental(source, [], step)
  const lists = selectorFamily(
    derive([selectGrouping], (grouping: Grouping) => grouping.groups, { changedKeys }),
    (groups: Table<Group>, name: string) => lookUp(groups, name)?.list ?? NO_RECORDS,
  )
  const views = weakFamily((name: string) => {
    const selectList = lists(name) as Selector<never, List>
    const view = viewOf(selectList)
    // A component holds only a selector of the view, and that has to keep the whole view from being collected.
    Object.assign(selectList, { view })
    return view
  })

  return {
    selectKeys: stableArray(
      derive([selectGrouping], (grouping: Grouping) => grouping.keys),
      ({ tree }) => sliceOf(tree),
    ),
    get: (key: unknown) => views(nameOf(key)),
  }
}
