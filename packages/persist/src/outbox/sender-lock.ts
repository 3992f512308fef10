import { asyncScheduler, noop, type Subscription } from '@millrace/observable'

/**
 * Asks for the right to send. `onGranted` is never called at once, and `onLost` says that another tab has taken it.
 * Returns the function that gives it up, or withdraws.
 */
export type RequestLock = (name: string, onGranted: () => void, onLost: () => void) => () => void

/** Milliseconds in which another tab can object to a claim. */
const OBJECTION_WAIT = 100
const CLAIM_INTERVAL = 1000
/** Milliseconds in which the holder of a Web Lock must answer a tab that waits for it. */
const ANSWER_WAIT = 3000

/** For a store that shares its queue with no other. */
export const noLock: RequestLock = (_, onGranted) => {
  let isWanted = true
  Promise.resolve().then(() => isWanted && onGranted())
  return () => {
    isWanted = false
  }
}

/** A tab keeps its Web Locks while it is frozen or shows a dialog, so a waiting tab takes the lock from a silent holder. */
export function webLock(
  locks: LockManager,
  Channel: typeof BroadcastChannel | undefined,
  fallback: RequestLock,
): RequestLock {
  return (name, onGranted, onLost) => {
    const waiting = new AbortController()
    const channel = Channel && new Channel(name)
    let state: 'waiting' | 'stealing' | 'held' | 'over' = 'waiting'
    let isAnswerDue = false
    let timer: Subscription | undefined
    let release: () => void = noop

    function hold(): Promise<void> | undefined {
      if (state === 'over') return
      state = 'held'
      timer?.unsubscribe()
      channel?.postMessage('held')
      return new Promise((resolve) => {
        release = resolve
        onGranted()
      })
    }

    function stop(): void {
      state = 'over'
      timer?.unsubscribe()
      channel?.close()
      waiting.abort()
      release()
    }

    function checkHolder(): void {
      if (isAnswerDue) {
        state = 'stealing'
        waiting.abort()
        locks.request(name, { steal: true }, hold).catch(() => state === 'over' || onLost())
      } else {
        isAnswerDue = true
        channel?.postMessage('asked')
        timer = asyncScheduler.schedule(checkHolder, ANSWER_WAIT)
      }
    }

    if (channel) {
      channel.onmessage = ({ data }) => {
        if (data === 'held') isAnswerDue = false
        else if (data === 'asked' && state === 'held') channel.postMessage('held')
      }
      timer = asyncScheduler.schedule(checkHolder, ANSWER_WAIT)
    }
    locks
      .request(name, { signal: waiting.signal }, () => (waiting.signal.aborted ? undefined : hold()))
      .catch(() => {
        if (waiting.signal.aborted) return
        if (state === 'held') return onLost()
        // A sandboxed frame has `navigator.locks`, but every request rejects.
        stop()
        release = fallback(name, onGranted, onLost)
      })
    return stop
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
