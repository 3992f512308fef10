import { asyncScheduler, type Subscription } from '@millrace/observable'
import type { UnknownAction } from 'redux'
import { requestIdOf } from '../actions/action.ts'
import { ABANDONED, ENDINGS, trackedTaskTypes } from '../actions/store-actions.ts'
import type { EffectHost } from '../effects/effect-host.ts'

/** The milliseconds for which a middleware may hold a last action back, as one that batches actions does. */
const GRACE = 1000

/**
 * A request's last action may never reach the reducers: one of them throws, a middleware swallows it, or DevTools
 * is locked. The request's optimistic change would then stay for ever, so the store ends it with `ABANDONED`.
 */
export interface LastActionWatch {
  /** Calls `send`, which dispatches the last action and returns whether that threw. */
  watch(requestId: string, send: () => boolean): void
  /** Stops waiting for the middleware, so that no timer is left. */
  flush(): void
}

export function createLastActionWatch(
  host: EffectHost,
  name: string,
  isStopped: () => boolean,
): LastActionWatch {
  const undelivered = new Map<string | undefined, Subscription | undefined>()
  let isListening = false

  function forget(requestId: string | undefined): void {
    undelivered.get(requestId)?.unsubscribe()
    undelivered.delete(requestId)
  }

  function abandon(requestId: string | undefined): void {
    const action: UnknownAction = { type: ABANDONED, meta: { requestId } }
    forget(requestId)
    try {
      host.sendStoreActions(action)
    } catch (error) {
      host.report(error, { source: 'reducer', name, action })
    }
  }

  return {
    watch(requestId, send) {
      if (!trackedTaskTypes.has(name)) return void send()
      if (!isListening) {
        const types = ENDINGS.map((ending) => `${name}/${ending}`)
        host.listen(types, ({ action }) => forget(requestIdOf(action)))
        isListening = true
      }
      undelivered.set(requestId, undefined)
      const threw = send()
      if (!undelivered.has(requestId)) return
      if (threw || isStopped()) return abandon(requestId)
      undelivered.set(
        requestId,
        asyncScheduler.schedule(() => abandon(requestId), GRACE),
      )
    },
    flush() {
      for (const [requestId, timer] of undelivered) if (timer) abandon(requestId)
    },
  }
}
