import type { AnySelector, Derivation } from './selector.ts'
import { weakFamily } from './weak-family.ts'

/** Makes the selectors that each read one key of what `parent` selects. A key keeps its function while that is in use. */
export function selectorFamily<Key>(
  parent: AnySelector,
  read: (value: never, key: Key) => unknown,
): (key: Key) => AnySelector {
  const inputs = [parent]
  return weakFamily((key: Key) => {
    const selector = (...args: [never]): unknown => read(parent(...args) as never, key)
    selector.derivation = { inputs, compute: read, key } as Derivation
    return selector
  })
}
