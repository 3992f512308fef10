// Two states share all groups but those that differ, so a message of many states, or a state with many undo steps,
// holds each record about once. One object of all records would be written whole for each.
import { hashOf, recordsOf } from '@millrace/store'

type Records = Record<string, unknown>

/** The records whose keys sort from `from` up to the `from` of the next group. */
export interface Group {
  from: string
  records: Records
}

interface Grouping {
  branches: unknown[][]
  groups: Group[]
}

const EMPTY: Grouping = { branches: [], groups: [{ from: '', records: {} }] }

/** A key's hash decides whether it starts a group, so a new record does not move the others to other groups. */
function split(from: string, records: Map<string, unknown>, averageSize: number): Group[] {
  const parts: [from: string, keys: string[]][] = []
  for (const key of [...records.keys()].sort()) {
    const last = parts.at(-1)
    if (last && hashOf(key) % averageSize) last[1].push(key)
    else parts.push([last ? key : from, [key]])
  }
  // An empty group stays, since `regroup` needs a group for every key.
  if (!parts.length) parts.push([from, []])
  return parts.map(([from, keys]) => ({
    from,
    records: Object.fromEntries(keys.map((key) => [key, records.get(key)])),
  }))
}

function regroup(known: Grouping, branches: unknown[][], averageSize: number): Group[] {
  const before = recordsOf(known.branches.filter((branch, slot) => branch !== branches[slot]))
  const after = recordsOf(branches.filter((branch, slot) => branch !== known.branches[slot]))
  const edited = new Map<Group, Map<string, unknown>>()

  function recordsAround(key: string): Map<string, unknown> {
    const group = known.groups.findLast(({ from }) => from <= key) as Group
    const records = edited.get(group) ?? new Map(Object.entries(group.records))
    edited.set(group, records)
    return records
  }

  for (const key in before) if (!(key in after)) recordsAround(key).delete(key)
  for (const key in after) if (after[key] !== before[key]) recordsAround(key).set(key, after[key])
  return known.groups.flatMap((group) => {
    const records = edited.get(group)
    return records ? split(group.from, records, averageSize) : group
  })
}

/** Returns a function that gives the records of a table's branches in groups, sorted by key. */
export function createGrouper(averageSize: number): (branches: unknown[][]) => Group[] {
  // Finds an earlier version of a table, by any branch that the two share.
  const lastByBranch = new WeakMap<unknown[], Grouping>()
  return (branches) => {
    const known = branches.map((branch) => lastByBranch.get(branch)).find(Boolean)
    const grouping = { branches, groups: regroup(known ?? EMPTY, branches, averageSize) }
    for (const branch of branches) lastByBranch.set(branch, grouping)
    return grouping.groups
  }
}
