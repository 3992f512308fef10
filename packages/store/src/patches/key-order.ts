type Keyed = Map<unknown, unknown> | Record<string, unknown>

/** The keys whose order can be chosen. An object sorts the keys that are array indexes by itself. */
export const keysInOrder = (value: Keyed, keys: unknown[]): unknown[] =>
  value instanceof Map ? keys : keys.filter((key) => `${Number(key) >>> 0}` !== key)

/** Mutates `value`, by adding each of the keys that it has again. */
export function reorder(value: Keyed, keys: unknown[]): void {
  for (const key of keys as string[]) {
    if (value instanceof Map) {
      const item = value.get(key)
      if (value.delete(key)) value.set(key, item)
    } else if (Object.hasOwn(value, key) && `${key}` !== '__proto__') {
      const item = value[key]
      delete value[key]
      value[key] = item
    }
  }
}
