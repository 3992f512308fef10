import type { AnySelector, Derivation } from './selector.ts'

/**
 * Makes the selectors that each read one key of what `parent` selects. A key gets the same function for as
 * long as anyone holds it, so that a component which asks in each render need not subscribe again.
 */
export function selectorFamily<Key>(
  parent: AnySelector,
  read: (value: never, key: Key) => unknown,
): (key: Key) => AnySelector {
  const members = new Map<Key, WeakRef<AnySelector>>()
  const registry = new FinalizationRegistry<Key>((key) => {
    if (!members.get(key)?.deref()) members.delete(key)
  })
  const inputs = [parent]
  return (key) => {
    const known = members.get(key)?.deref()
    if (known) return known
    const selector = (state: never): unknown => read(parent(state) as never, key)
    selector.derivation = { inputs, compute: read, key } as Derivation
    members.set(key, new WeakRef(selector))
    registry.register(selector, key)
    return selector
  }
}
