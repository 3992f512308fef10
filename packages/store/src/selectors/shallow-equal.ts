/**
 * Whether two arrays, plain objects, Maps or Sets have the same members. Other values compare by `Object.is`.
 * @example store.select((state) => ({ user: state.auth.user, ...state.settings.display }), shallowEqual)
 */
export function shallowEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return false
  const prototype = Object.getPrototypeOf(a)
  if (prototype !== Object.getPrototypeOf(b)) return false
  if (a instanceof Map || a instanceof Set) {
    return shallowEqual([...a.entries()].flat(), [...(b as typeof a).entries()].flat())
  }
  if (Array.isArray(a)) {
    // Not `every`, which skips the holes of an array such as `new Array(3)`.
    return (
      a.length === (b as []).length && a.findIndex((item, at) => !Object.is(item, (b as unknown[])[at])) < 0
    )
  }
  // A Date and its like keep their content out of sight.
  if (prototype && Object.getPrototypeOf(prototype)) return false
  const keys = Object.keys(a) as (keyof object)[]
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.is(a[key], b[key]) && Object.hasOwn(b, key))
  )
}
