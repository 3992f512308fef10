import { warn } from '@millrace/store'

let hasWarned = false

/**
 * Whether this is the Web Storage of a server, as Deno and Node 25 have. All requests share it, so it would show one
 * user's state to the next.
 */
export function isServerWebStorage(storage: object): boolean {
  if (typeof document !== 'undefined') return false
  return ['localStorage', 'sessionStorage'].some((name) => {
    const property = Object.getOwnPropertyDescriptor(globalThis, name)
    // Calling a getter makes Node print a warning, and Deno create a file. Node's has no methods until it has a file.
    if (property?.get)
      return !('getItem' in storage) || (typeof Storage === 'function' && storage instanceof Storage)
    // React Native has no `document` either, but it has a `window`.
    if (property?.value !== storage || typeof window !== 'undefined') return false
    if (!hasWarned) warn('server-storage', name)
    hasWarned = true
    return true
  })
}
