// A map from keys to values in plain JSON. Its constants and its hash are part of the stored layout.

/**
 * One object while it is small, and else a hash trie of arrays. Objects would not do as the trie's buckets:
 * thousands of different sets of keys fill the engine's table of shapes, which slows down the whole app.
 */
export type Table<Value> = Record<string, Value> | Trie

/** A bucket, `[key, value, key, value, …]`, or 32 tries among which five more bits of a key's hash choose. */
export type Trie = unknown[]

type Entry<Value> = [key: string, value: Value]

/** The nodes that the running operation has made. No state holds them yet, so it may mutate them. */
export type Owned = Set<object>

export const WIDTH = 32
const BITS = 5
/** Keys whose hashes agree in this many bits share a bucket, however large it gets. */
const HASH_BITS = 30
const SPLIT_ABOVE = 32
/** Well under `SPLIT_ABOVE`, so that adding and removing one record does not split and join each time. */
export const JOIN_AT = 16

/** An id as an object key. Codecs drop or refuse `__proto__`, and take keys such as `$jsan` for their tags. */
export function keyOf(id: string | number): string {
  const text = `${id}`
  return text[0] === '$' || text === '__proto__' ? `$${text}` : text
}

// One edit looks up the same key in the collection and in each of its views.
let lastKey: string | undefined
let lastHash = 0

/** FNV-1a over UTF-16 code units, folded because its low bits are its weakest. */
export function hashOf(key: string): number {
  if (key === lastKey) return lastHash
  let hash = 0x811c9dc5
  for (let i = 0; i < key.length; i++) hash = Math.imul(hash ^ key.charCodeAt(i), 0x01000193)
  lastKey = key
  lastHash = hash ^ (hash >>> 16)
  return lastHash
}

const slotOf = (hash: number, shift: number): number => (hash >>> shift) & (WIDTH - 1)

export const isBranch = (node: unknown): node is Trie[] => Array.isArray(node) && Array.isArray(node[0])

/** Where the key is, or else the bucket's length. */
function placeIn(bucket: Trie, key: string): number {
  let at = 0
  while (at < bucket.length && bucket[at] !== key) at += 2
  return at
}

export function own<Node extends object>(node: Node, owned: Owned): Node {
  owned.add(node)
  return node
}

/** The node itself if this operation has made it, and else a copy that it owns from now on. */
export function editable<Item>(node: Item[], owned: Owned): Item[] {
  return owned.has(node) ? node : own(node.slice(), owned)
}

export function lookUp<Value>(table: Table<Value>, key: string): Value | undefined {
  if (!Array.isArray(table)) return Object.hasOwn(table, key) ? table[key] : undefined
  const hash = hashOf(key)
  let node: Trie = table
  for (let shift = 0; isBranch(node); shift += BITS) node = node[slotOf(hash, shift)] as Trie
  return node[placeIn(node, key) + 1] as Value | undefined
}

/** Builds a table in one go. The keys must differ. */
export function tableOf<Value>(entries: Entry<Value>[]): Table<Value> {
  return tableBy(
    entries.map(([key]) => key),
    (index) => (entries[index] as Entry<Value>)[1],
  )
}

/** The same, with no array for each entry. `shift` is the number of hash bits that the nodes above have used. */
export function tableBy<Value>(keys: string[], valueAt: (index: number) => Value, shift = 0): Table<Value> {
  if (keys.length <= SPLIT_ABOVE) return Object.fromEntries(keys.map((key, index) => [key, valueAt(index)]))
  const hashes = keys.map(hashOf)

  function trieOf(indexes: number[], shift: number): Trie {
    if (indexes.length <= SPLIT_ABOVE || shift >= HASH_BITS) {
      const bucket: Trie = []
      for (const index of indexes) bucket.push(keys[index], valueAt(index))
      return bucket
    }
    const parts: number[][] = []
    for (let slot = 0; slot < WIDTH; slot++) parts.push([])
    for (const index of indexes) parts[slotOf(hashes[index] as number, shift)]?.push(index)
    return parts.map((part) => trieOf(part, shift + BITS))
  }

  return trieOf([...keys.keys()], shift)
}

/** A table of the same keys. */
export function mapValues<From, To>(table: Table<From>, convert: (value: From) => To): Table<To> {
  if (!Array.isArray(table))
    return tableOf(Object.entries(table).map(([key, value]) => [key, convert(value)]))
  if (isBranch(table)) return table.map((child) => mapValues(child, convert))
  return table.map((item, at) => (at % 2 ? convert(item as From) : item))
}

export function entriesOf<Value>(table: Table<Value>, into: Entry<Value>[] = []): Entry<Value>[] {
  if (!Array.isArray(table)) return Object.entries(table)
  if (isBranch(table)) for (const child of table) entriesOf(child, into)
  else for (let at = 0; at < table.length; at += 2) into.push(table.slice(at, at + 2) as Entry<Value>)
  return into
}

/** The table with `value` under `key`, or without that key if `value` is undefined. A single write needs no `owned`. */
export function withEntry<Value>(
  table: Table<Value>,
  key: string,
  value: Value | undefined,
  owned?: Owned,
): Table<Value> {
  if (Array.isArray(table)) {
    const trie = writeTrie(table, key, value, owned, hashOf(key), 0)
    return isBranch(trie) ? trie : tableOf(entriesOf<Value>(trie))
  }
  const flat = owned?.has(table) ? table : { ...table }
  owned?.add(flat)
  if (value === undefined) delete flat[key]
  else flat[key] = value
  return Object.keys(flat).length > SPLIT_ABOVE ? tableOf(Object.entries(flat)) : flat
}

function writeTrie(
  trie: Trie,
  key: string,
  value: unknown,
  owned: Owned | undefined,
  hash: number,
  shift: number,
): Trie {
  const node = owned ? editable(trie, owned) : trie.slice()
  if (isBranch(node)) {
    const slot = slotOf(hash, shift)
    node[slot] = writeTrie(node[slot] as Trie, key, value, owned, hash, shift + BITS)
    return value === undefined && isSparse(node) ? node.flat() : node
  }
  const at = placeIn(node, key)
  if (value === undefined) node.splice(at, 2)
  else if (at < node.length) node[at + 1] = value
  else node.push(key, value)
  if (node.length <= SPLIT_ABOVE * 2) return node
  const keys = node.filter((_, index) => index % 2 === 0) as string[]
  return tableBy(keys, (index) => node[index * 2 + 1], shift) as Trie
}

function isSparse(branch: Trie[]): boolean {
  let count = 0
  for (const child of branch) {
    count += child.length / 2
    if (count > JOIN_AT || isBranch(child)) return false
  }
  return true
}
