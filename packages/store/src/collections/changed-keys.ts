import { entriesOf, isBranch, lookUp, type Table, type Trie, WIDTH } from './table.ts'

type Visit = (key: string) => void

/** Visits each key whose entry differs. Parts that the two tables share cost nothing. */
export function changedKeys(before: Table<unknown>, after: Table<unknown>, visit: Visit): void {
  if (before === after) return
  if (isBranch(before) && isBranch(after)) {
    for (let slot = 0; slot < WIDTH; slot++)
      if (before[slot] !== after[slot]) changedKeys(before[slot] as Trie, after[slot] as Trie, visit)
  } else if (!Array.isArray(before) && !Array.isArray(after)) {
    for (const key of Object.keys(after)) if (lookUp(before, key) !== after[key]) visit(key)
    for (const key of Object.keys(before)) if (!Object.hasOwn(after, key)) visit(key)
  } else if (isBucket(before) && isBucket(after)) changedInBucket(before, after, visit)
  else changedEntries(before, after, visit)
}

function changedInBucket(before: Trie, after: Trie, visit: Visit): void {
  // Keys keep their order when others are added or removed, so the two usually differ in one short stretch.
  let start = 0
  let oldEnd = before.length
  let newEnd = after.length
  while (start < oldEnd && before[start + 1] === after[start + 1] && before[start] === after[start])
    start += 2
  while (
    oldEnd > start &&
    newEnd > start &&
    before[oldEnd - 1] === after[newEnd - 1] &&
    before[oldEnd - 2] === after[newEnd - 2]
  ) {
    oldEnd -= 2
    newEnd -= 2
  }
  if (oldEnd - start > 2 || newEnd - start > 2)
    changedEntries(before.slice(start, oldEnd), after.slice(start, newEnd), visit)
  else {
    if (newEnd > start) visit(after[start] as string)
    if (oldEnd > start && (newEnd === start || before[start] !== after[start])) visit(before[start] as string)
  }
}

const isBucket = (table: Table<unknown>): table is Trie => Array.isArray(table) && !isBranch(table)

function changedEntries(before: Table<unknown>, after: Table<unknown>, visit: Visit): void {
  const old = new Map(entriesOf(before))
  for (const [key, value] of entriesOf(after)) {
    if (old.get(key) !== value) visit(key)
    old.delete(key)
  }
  for (const key of old.keys()) visit(key)
}
