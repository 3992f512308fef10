import type { PersistOptions, PersistStorage } from '../types.ts'
import { isServerWebStorage } from './server-storage.ts'

function callFactory(factory: () => PersistStorage | undefined): PersistStorage | undefined {
  try {
    return factory()
  } catch (error) {
    // `() => localStorage` throws a ReferenceError on a server.
    if (error instanceof ReferenceError) return undefined
    // Access is forbidden. Each method calls the factory again, so that the first read reports the error and
    // `retry` can succeed later.
    const reopen = (): PersistStorage => {
      const opened = factory()
      if (!opened) throw error
      return opened
    }
    return {
      getItem: (key) => reopen().getItem(key),
      setItem: (key, value) => reopen().setItem(key, value),
      removeItem: (key) => reopen().removeItem(key),
    }
  }
}

/** The storage that the `storage` option names, or undefined on a server. */
export function openStorage(option: PersistOptions['storage']): PersistStorage | undefined {
  const storage = typeof option === 'function' ? callFactory(option) : option
  return storage && !isServerWebStorage(storage) ? storage : undefined
}
