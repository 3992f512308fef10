import { noop } from '@millrace/observable'
import type { Outcome, SerializedError } from '@millrace/store'
import { connectToPage, isBrowser } from '../storage/page.ts'
import type { PersistStorage } from '../types.ts'
import { BACKUP_PREFIX } from './rows.ts'
import { electedLock, noLock, type RequestLock, webLock } from './sender-lock.ts'

/** Why the oldest request is not being sent. */
export interface Delay {
  status: 'retrying' | 'paused'
  id: string
  error: SerializedError
}

export type SharedOutcome =
  | Exclude<Outcome<unknown>, { status: 'rejected' }>
  | { status: 'rejected'; error: SerializedError; payload?: unknown }

/** What tabs tell each other. Tabs may run different releases: see docs/internals/outbox.md. */
export type Message =
  | { kind: 'stored'; rows: Map<string, string> }
  | { kind: 'started'; id: string }
  /** `isPartial` says that the outcome lacks its value, which could not be cloned. */
  | { kind: 'ended'; id: string; row: string; outcome: SharedOutcome; isPartial?: true }
  /** A request that could not be stored has ended, so those that follow it need not wait. */
  | { kind: 'passed'; id: string }
  | { kind: 'discarded'; id: string; row: string }
  /** An outbox with no `owner` has discarded its requests at a `resetStore`. */
  | { kind: 'reset' }
  | { kind: 'delayed'; owner: string | undefined; delay: Delay }
  /** Which tab can send these requests? One that can answers with `claimed`. */
  | { kind: 'asked' | 'claimed'; owner: string | undefined; ids: string[] }
  | { kind: 'resumed'; owner: string | undefined }

export interface TabEvents {
  message(message: Message): void
  /** The storage may have changes that no message has told of. */
  stale(): void
  connectivity(): void
  /** Returns whether any request is open. */
  unloading(): boolean
}

/** All that the outbox uses of the browser, apart from the storage. */
export interface Tabs {
  /** Throws if the message cannot be cloned. */
  post(message: Message): void
  requestLock(owner: string | undefined, onGranted: () => void, onLost: () => void): () => void
  isOnline(): boolean
  /** Aborted while the page unloads, or is in the back/forward cache. */
  unloadSignal(): AbortSignal | undefined
  close(): void
}

function isSessionStorage(storage: PersistStorage): boolean {
  try {
    return storage === sessionStorage
  } catch {
    return false
  }
}

export function connectToTabs(key: string, storage: PersistStorage, on: TabEvents): Tabs {
  const name = `millrace-outbox:${key}`
  const { navigator, BroadcastChannel: Channel } = globalThis as Partial<typeof globalThis>
  const isShared = isBrowser() && !isSessionStorage(storage)
  const withoutWebLocks = isShared && Channel ? electedLock(Channel) : noLock
  const requestLock: RequestLock =
    isShared && navigator?.locks ? webLock(navigator.locks, Channel, withoutWebLocks) : withoutWebLocks
  const scope = typeof window === 'undefined' ? (globalThis as Partial<EventTarget>) : window
  let evictor: BroadcastChannel | undefined

  const page = connectToPage(name, {
    message: (data) => isShared && on.message(Object(data)),
    storage: (changed) => (changed === null || changed?.startsWith(BACKUP_PREFIX)) && on.stale(),
    hidden: noop,
    resumed() {
      evictor?.close()
      on.stale()
    },
    unloading() {
      evictor?.close()
      // A page in the back/forward cache would miss the outcomes of its requests. With a channel open, the browser
      // discards that page at the first message instead, and going back loads it afresh.
      if (!on.unloading() || !isShared || !Channel) return
      evictor = new Channel(name)
      evictor.onmessage = ({ data }) => on.message(Object(data))
    },
  })
  const events = ['online', 'offline']
  for (const type of events) scope.addEventListener?.(type, on.connectivity)

  return {
    post: (message) => void (isShared && page.broadcast(message)),
    requestLock: (owner, onGranted, onLost) =>
      requestLock(`millrace-outbox-sender:${JSON.stringify([key, owner])}`, onGranted, onLost),
    isOnline: () => navigator?.onLine !== false,
    unloadSignal: page.unloadSignal,
    close() {
      page.close()
      evictor?.close()
      for (const type of events) scope.removeEventListener?.(type, on.connectivity)
    },
  }
}
