import { asyncScheduler, noop, type Subscription } from '@millrace/observable'

/** Asks for the right to send. `onGranted` is never called at once. Returns the function that gives it up, or withdraws. */
export type RequestLock = (name: string, onGranted: () => void) => () => void

/** Milliseconds in which another tab can object to a claim. */
const OBJECTION_WAIT = 100
const CLAIM_INTERVAL = 1000

/** For a store that shares its queue with no other. */
export const noLock: RequestLock = (_, onGranted) => {
  let isWanted = true
  Promise.resolve().then(() => isWanted && onGranted())
  return () => {
    isWanted = false
  }
}

export function webLock(locks: LockManager, fallback: RequestLock): RequestLock {
  return (name, onGranted) => {
    const request = new AbortController()
    let release: () => void = noop
    const hold = (): Promise<void> =>
      new Promise((resolve) => {
        release = resolve
        if (request.signal.aborted) resolve()
        else onGranted()
      })
    locks.request(name, { signal: request.signal }, hold).catch(() => {
      // A sandboxed frame has `navigator.locks`, but every request rejects.
      if (!request.signal.aborted) release = fallback(name, onGranted)
    })
    return () => {
      request.abort()
      release()
    }
  }
}

/**
 * For pages on plain http, which have no Web Locks. A tab claims the lock, and has it unless the holder or a tab that
 * asked earlier objects. A holder that is too busy to object leaves two senders, which the idempotency key makes safe.
 */
export function electedLock(Channel: typeof BroadcastChannel): RequestLock {
  return (name, onGranted) => {
    const channel = new Channel(name)
    const HOLDER = -1
    let rank = Date.now() + Math.random()
    let isClaiming = false
    let timer: Subscription | undefined

    function schedule(next: () => void, delay: number): void {
      timer?.unsubscribe()
      timer = asyncScheduler.schedule(next, delay)
    }

    function claim(): void {
      isClaiming = true
      channel.postMessage(rank)
      schedule(() => {
        rank = HOLDER
        onGranted()
      }, OBJECTION_WAIT)
    }

    channel.onmessage = ({ data: other }) => {
      if (other < rank) {
        isClaiming = false
        schedule(claim, CLAIM_INTERVAL)
      } else if (isClaiming && other > rank) channel.postMessage(rank)
    }
    claim()
    return () => {
      timer?.unsubscribe()
      channel.close()
    }
  }
}
