/**
 * Whether this is the Web Storage of a server, as Deno and Node 25 have. All requests share it, so it would show one
 * user's state to the next. React Native has no `document` either, but it has a `window`.
 */
export function isServerWebStorage(storage: object): boolean {
  if (typeof document !== 'undefined' || (typeof window !== 'undefined' && !('Deno' in globalThis)))
    return false
  return ['localStorage', 'sessionStorage'].some((name) => {
    const property = Object.getOwnPropertyDescriptor(globalThis, name)
    if (!property?.get) return property?.value === storage
    // Calling the getter makes Node print a warning, and Deno create a file. Node's has no methods until it has a file.
    return !('getItem' in storage) || (typeof Storage === 'function' && storage instanceof Storage)
  })
}
