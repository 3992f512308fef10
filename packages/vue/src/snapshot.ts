import { isPlain } from '@millrace/store'
import { type Ref, unref } from 'vue'

function copy(given: unknown, copies: Map<unknown, unknown>): unknown {
  const value = unref(given)
  if (copies.has(value)) return copies.get(value)
  if (value instanceof Date) return new Date(value)
  if (value instanceof Map) return new Map(copy([...value], copies) as [unknown, unknown][])
  if (value instanceof Set) return new Set(copy([...value], copies) as unknown[])
  if (!Array.isArray(value) && !isPlain(value)) return value
  // A spread keeps a `__proto__` key as a key.
  const twin = (Array.isArray(value) ? [...value] : { ...value }) as Record<string, unknown>
  copies.set(value, twin)
  for (const key of Object.keys(twin)) twin[key] = copy(twin[key], copies)
  return twin
}

/**
 * A deep copy of a reactive object or of a ref's value, to put in an action. A spread is not enough: its arrays and
 * objects are still the form's own, so typing in the form would change the store's state.
 * @example
 * import { reactive } from 'vue'
 *
 * const form = reactive({ ...card })
 * store.dispatch(save(snapshot(form)))
 */
export function snapshot<Value>(value: Value): Value extends Ref<infer Inner> ? Inner : Value {
  return copy(value, new Map()) as never
}
