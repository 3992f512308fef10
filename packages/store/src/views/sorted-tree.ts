// An immutable B-tree in which each node knows its size, so that an item is found by its index too.
// A collection's own tree has no sizes, and cannot get them, because it is a stored format.

export type Compare<Item> = (a: Item, b: Item) => number

/** A leaf has `items`, and a branch has `children`. Only the root can be empty. */
export interface Tree<Item> {
  readonly size: number
  /** The first item of each child, for a branch. */
  readonly items: readonly Item[]
  readonly children: readonly Tree<Item>[] | undefined
}

/** A node is built at half of this, and split above it. */
const MAX_WIDTH = 32

const leaf = <Item>(items: readonly Item[]): Tree<Item> => ({
  size: items.length,
  items,
  children: undefined,
})

function branch<Item>(children: readonly Tree<Item>[]): Tree<Item> {
  let size = 0
  for (const child of children) size += child.size
  return { size, items: children.map((child) => child.items[0] as Item), children }
}

function chunks<Part>(parts: readonly Part[]): Part[][] {
  const width = MAX_WIDTH / 2
  return Array.from({ length: Math.ceil(parts.length / width) }, (_, at) =>
    parts.slice(at * width, (at + 1) * width),
  )
}

/** The items must be sorted. */
export function treeOf<Item>(items: readonly Item[]): Tree<Item> {
  let level = chunks(items).map(leaf)
  while (level.length > 1) level = chunks(level).map(branch)
  return level[0] ?? leaf([])
}

/** The number of `items` that do not sort after `item`. */
function countUpTo<Item>(items: readonly Item[], item: Item, compare: Compare<Item>): number {
  let low = 0
  let high = items.length
  while (low < high) {
    const middle = (low + high) >> 1
    if (compare(items[middle] as Item, item) > 0) high = middle
    else low = middle + 1
  }
  return low
}

/** The number of the tree's items that do not sort after `item`. */
export function rankOf<Item>(tree: Tree<Item>, item: Item, compare: Compare<Item>): number {
  const count = countUpTo(tree.items, item, compare)
  if (!tree.children || !count) return count
  let before = 0
  for (let at = 0; at < count - 1; at++) before += (tree.children[at] as Tree<Item>).size
  return before + rankOf(tree.children[count - 1] as Tree<Item>, item, compare)
}

export function itemAt<Item>(tree: Tree<Item>, index: number): Item | undefined {
  if (!tree.children) return tree.items[index]
  let rest = index
  for (const child of tree.children) {
    if (rest < child.size) return itemAt(child, rest)
    rest -= child.size
  }
}

/** The items from `start` up to, but not including, `end`. */
export function sliceOf<Item>(
  tree: Tree<Item>,
  start = 0,
  end: number = Infinity,
  into: Item[] = [],
): Item[] {
  if (!tree.children) {
    for (let at = Math.max(start, 0); at < Math.min(end, tree.size); at++) into.push(tree.items[at] as Item)
    return into
  }
  let offset = 0
  for (const child of tree.children) {
    if (offset >= end) break
    if (offset + child.size > start) sliceOf(child, start - offset, end - offset, into)
    offset += child.size
  }
  return into
}

/** The nodes that take the place of `node`: none if it is empty now, and two if it has split. */
function spliceNode<Item>(node: Tree<Item>, index: number, inserted: [Item] | []): Tree<Item>[] {
  if (!node.children) return fitted(node.items.toSpliced(index, inserted.length ? 0 : 1, ...inserted), leaf)
  let at = 0
  let rest = index
  // An insertion at the very end goes into the last child.
  for (; at < node.children.length - 1 && rest >= (node.children[at] as Tree<Item>).size; at++) {
    rest -= (node.children[at] as Tree<Item>).size
  }
  const replacement = spliceNode(node.children[at] as Tree<Item>, rest, inserted)
  return fitted(node.children.toSpliced(at, 1, ...replacement), branch)
}

function fitted<Part, Item>(parts: Part[], make: (parts: Part[]) => Tree<Item>): Tree<Item>[] {
  if (parts.length <= MAX_WIDTH) return parts.length ? [make(parts)] : []
  return [make(parts.slice(0, MAX_WIDTH / 2)), make(parts.slice(MAX_WIDTH / 2))]
}

function rootOf<Item>(nodes: Tree<Item>[]): Tree<Item> {
  let root = nodes.length > 1 ? branch(nodes) : (nodes[0] ?? leaf<Item>([]))
  while (root.children?.length === 1) root = root.children[0] as Tree<Item>
  return root
}

export const withItem = <Item>(tree: Tree<Item>, item: Item, compare: Compare<Item>): Tree<Item> =>
  rootOf(spliceNode(tree, rankOf(tree, item, compare), [item]))

export const withoutIndex = <Item>(tree: Tree<Item>, index: number): Tree<Item> =>
  rootOf(spliceNode(tree, index, []))
