import { type AnySelector, type Derivation, derivationOf, selectRoot } from './selector.ts'

/** Stands in for the value of a selector that threw, and of those that read it. */
export class Failure {
  readonly error: unknown

  constructor(error: unknown) {
    this.error = error
  }
}

/** A selector in use, with its value for the state that the index was last given. */
export interface Node<Subscriber> {
  readonly selector: AnySelector
  readonly derivation: Derivation
  readonly inputs: Node<Subscriber>[]
  value: unknown
  checkedAt: number
  changedAt: number
  // Each is made on demand: most nodes are leaves, and there may be 100,000 of them.
  dependents: Set<Node<Subscriber>> | undefined
  dependentsByKey: Map<unknown, Node<Subscriber>> | undefined
  /** In no order. An array weighs a quarter of a Set, and each subscriber knows its slot in it. */
  subscribers: Subscriber[] | undefined
}

/**
 * The graph of the selectors that one store's subscribers use. An update walks down from the root and
 * stops wherever a value is the same as before, so it works for any two states.
 */
export interface SelectorIndex<Subscriber> {
  readonly root: Node<Subscriber>
  subscribers(): Subscriber[]
  subscribe(selector: AnySelector, subscriber: Subscriber): Node<Subscriber>
  unsubscribe(node: Node<Subscriber>, subscriber: Subscriber): void
  /** Moves on to `state`, and adds the subscribers of each value that changed to `due`. */
  update(state: unknown, due: Subscriber[]): void
}

export function createSelectorIndex<Subscriber extends { slot: number }>(
  firstState: unknown,
): SelectorIndex<Subscriber> {
  type N = Node<Subscriber>
  const nodes = new Map<AnySelector, N>()
  let version = 0

  function nodeFor(selector: AnySelector): N {
    const derivation = derivationOf(selector)
    const { key } = derivation
    // A selector of one key goes by that key. There may be 100,000, and a family may make two selectors for one key.
    const table = key !== undefined && nodeFor(derivation.inputs[0] as AnySelector)
    const known = table ? table.dependentsByKey?.get(key) : nodes.get(selector)
    if (known) return known
    const node: N = {
      selector,
      derivation,
      inputs: table ? [table] : selector === selectRoot ? [] : derivation.inputs.map(nodeFor),
      value: undefined,
      checkedAt: version,
      changedAt: 0,
      dependents: undefined,
      dependentsByKey: undefined,
      subscribers: undefined,
    }
    node.value = compute(node)
    if (table) {
      table.dependentsByKey ??= new Map()
      table.dependentsByKey.set(key, node)
      return node
    }
    nodes.set(selector, node)
    for (const input of node.inputs) {
      input.dependents ??= new Set()
      input.dependents.add(node)
    }
    return node
  }

  function freeIfUnused(node: N): void {
    if (node === root || node.subscribers?.length || node.dependents?.size || node.dependentsByKey?.size)
      return
    if (!node.inputs[0]?.dependentsByKey?.delete(node.derivation.key)) nodes.delete(node.selector)
    for (const input of node.inputs) {
      input.dependents?.delete(node)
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
    subscribers: () =>
      [...nodes.values()]
        .flatMap((node) => [node, ...(node.dependentsByKey?.values() ?? [])])
        .flatMap((node) => node.subscribers ?? []),
    subscribe(selector, subscriber) {
      const node = nodeFor(selector)
      subscriber.slot = node.subscribers?.length ?? 0
      if (node.subscribers) node.subscribers.push(subscriber)
      else node.subscribers = [subscriber]
      return node
    },
    unsubscribe(node, subscriber) {
      const { subscribers } = node
      if (subscribers?.[subscriber.slot] !== subscriber) return
      const last = subscribers.pop() as Subscriber
      if (last !== subscriber) {
        subscribers[subscriber.slot] = last
        last.slot = subscriber.slot
      }
      freeIfUnused(node)
    },
    update(state, due) {
      const changes: [N, unknown][] = []
      const visit = (dependent: N | undefined): void => refresh(dependent, changes)
      root.checkedAt = ++version
      settle(root, state, changes)
      // The list grows while it is walked.
      for (const [{ value, derivation, dependents, dependentsByKey, subscribers }, before] of changes) {
        if (subscribers) for (const subscriber of subscribers) due.push(subscriber)
        dependents?.forEach(visit)
        if (!dependentsByKey) continue
        if (!derivation.changedKeys || before instanceof Failure || value instanceof Failure)
          dependentsByKey.forEach(visit)
        else derivation.changedKeys(before as never, value as never, (key) => visit(dependentsByKey.get(key)))
      }
    },
  }
}

function compute({ derivation, inputs, value: previous }: Node<unknown>): unknown {
  for (const { value } of inputs) if (value instanceof Failure) return value
  try {
    if ('key' in derivation) return derivation.compute(inputs[0]?.value as never, derivation.key as never)
    if (inputs.length === 1 && !derivation.update) return derivation.compute(inputs[0]?.value as never)
    const values = inputs.map((input) => input.value as never)
    return derivation.update ? derivation.update(previous as never, ...values) : derivation.compute(...values)
  } catch (error) {
    return new Failure(error)
  }
}
