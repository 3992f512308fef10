import { noop } from '@millrace/observable'
import { isBrowser } from './page.ts'
import { withTimeLimit } from './time-limit.ts'

const WAIT_SECONDS = 5

/**
 * Runs `work` while no other tab or worker holds the Web Lock `name`, or at once where there are no Web Locks.
 * Rejects if the lock stays taken. Aborting `signal` withdraws the request, and runs `work` without the lock.
 */
export async function withLock<Value>(
  name: string,
  work: () => Value | Promise<Value>,
  signal?: AbortSignal,
): Promise<Value> {
  if (!isBrowser() || !globalThis.navigator?.locks || signal?.aborted) return work()
  const request = new AbortController()
  const withdraw = (): void => request.abort()
  let release: () => void = noop
  const released = new Promise<void>((resolve) => {
    release = resolve
  })
  const granted = new Promise<void>((resolve) => {
    const hold = (): Promise<void> => {
      resolve()
      return released
    }
    // A sandboxed frame has `navigator.locks`, but every request rejects.
    navigator.locks.request(name, { signal: request.signal }, hold).catch(() => resolve())
  })
  signal?.addEventListener('abort', withdraw)
  try {
    await withTimeLimit(granted, WAIT_SECONDS, 'Another tab did not finish its write', withdraw)
    return await work()
  } finally {
    signal?.removeEventListener('abort', withdraw)
    release()
  }
}
