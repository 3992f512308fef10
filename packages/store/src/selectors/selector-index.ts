import { type AnySelector, type Recipe, recipeOf, selectRoot } from './selector.ts'

/** Stands in for the value of a selector that threw, and of those that read it. */
export class Failure {
  readonly error: unknown

  constructor(error: unknown) {
    this.error = error
  }
}

/** A selector in use, with its value for the state that the index was last given. */
export interface Node<Watcher> {
  readonly selector: AnySelector
  readonly recipe: Recipe
  readonly inputs: Node<Watcher>[]
  value: unknown
  checkedAt: number
  changedAt: number
  // Each is made on demand: most nodes are leaves, and there may be 100,000 of them.
  readers: Set<Node<Watcher>> | undefined
  readersByKey: Map<unknown, Node<Watcher>> | undefined
  /** In no order. An array weighs a quarter of a Set, and each watcher knows its slot in it. */
  watchers: Watcher[] | undefined
}

/**
 * The graph of the selectors that one store's subscribers use. An update walks down from the root and
 * turns back wherever a value is the same as before, so it works for any two states.
 */
export interface SelectorIndex<Watcher> {
  readonly root: Node<Watcher>
  readonly nodes: Map<AnySelector, Node<Watcher>>
  watch(selector: AnySelector, watcher: Watcher): Node<Watcher>
  unwatch(node: Node<Watcher>, watcher: Watcher): void
  /** Moves on to `state`, and adds the watchers of each value that changed to `due`. */
  update(state: unknown, due: Watcher[]): void
}

export function createSelectorIndex<Watcher extends { slot: number }>(
  firstState: unknown,
): SelectorIndex<Watcher> {
  type N = Node<Watcher>
  const nodes = new Map<AnySelector, N>()
  let version = 0

  function nodeFor(selector: AnySelector): N {
    const known = nodes.get(selector)
    if (known) return known
    const recipe = recipeOf(selector)
    const node: N = {
      selector,
      recipe,
      inputs: selector === selectRoot ? [] : recipe.inputs.map(nodeFor),
      value: undefined,
      checkedAt: version,
      changedAt: 0,
      readers: undefined,
      readersByKey: undefined,
      watchers: undefined,
    }
    node.value = compute(node)
    nodes.set(selector, node)
    for (const input of node.inputs) {
      if (!isEntryOf(input, recipe)) {
        input.readers ??= new Set()
        input.readers.add(node)
      } else {
        input.readersByKey ??= new Map()
        input.readersByKey.set(recipe.key, node)
      }
    }
    return node
  }

  function freeIfUnused(node: N): void {
    if (node === root || node.watchers?.length || node.readers?.size || node.readersByKey?.size) return
    nodes.delete(node.selector)
    for (const input of node.inputs) {
      if (isEntryOf(input, node.recipe)) input.readersByKey?.delete(node.recipe.key)
      else input.readers?.delete(node)
      freeIfUnused(input)
    }
  }

  /** Inputs come first, so that a selector never sees a mix of two states. */
  function refresh(node: N | undefined, changes: [N, unknown][]): void {
    if (!node || node.checkedAt === version) return
    node.checkedAt = version
    let stale = false
    for (const input of node.inputs) {
      refresh(input, changes)
      stale ||= input.changedAt === version
    }
    if (stale) settle(node, compute(node), changes)
  }

  function settle(node: N, value: unknown, changes: [N, unknown][]): void {
    if (Object.is(value, node.value)) return
    changes.push([node, node.value])
    node.value = value
    node.changedAt = version
  }

  const root = nodeFor(selectRoot)
  root.value = firstState

  return {
    root,
    nodes,
    watch(selector, watcher) {
      const node = nodeFor(selector)
      watcher.slot = node.watchers?.length ?? 0
      if (node.watchers) node.watchers.push(watcher)
      else node.watchers = [watcher]
      return node
    },
    unwatch(node, watcher) {
      const { watchers } = node
      if (watchers?.[watcher.slot] !== watcher) return
      const last = watchers.pop() as Watcher
      if (last !== watcher) {
        watchers[watcher.slot] = last
        last.slot = watcher.slot
      }
      freeIfUnused(node)
    },
    update(state, due) {
      const changes: [N, unknown][] = []
      const visit = (reader: N | undefined): void => refresh(reader, changes)
      root.checkedAt = ++version
      settle(root, state, changes)
      // The list grows while it is walked.
      for (const [{ value, recipe, readers, readersByKey, watchers }, before] of changes) {
        if (watchers) for (const watcher of watchers) due.push(watcher)
        readers?.forEach(visit)
        if (!readersByKey) continue
        if (before instanceof Failure || value instanceof Failure) readersByKey.forEach(visit)
        else recipe.changedKeys?.(before as never, value as never, (key) => visit(readersByKey.get(key)))
      }
    },
  }
}

function isEntryOf(table: Node<unknown>, { key }: Recipe): boolean {
  return key !== undefined && !!table.recipe.changedKeys
}

function compute({ recipe, inputs }: Node<unknown>): unknown {
  for (const { value } of inputs) if (value instanceof Failure) return value
  try {
    if ('key' in recipe) return recipe.compute(inputs[0]?.value as never, recipe.key as never)
    return inputs.length === 1
      ? recipe.compute(inputs[0]?.value as never)
      : recipe.compute(...inputs.map((input) => input.value as never))
  } catch (error) {
    return new Failure(error)
  }
}
