import type { Observable } from '@millrace/observable'
import { type PluginHost, RESET, type Transition, warn } from '@millrace/store'
import type { OutboxOptions, OutboxStatus } from '../outbox/types.ts'
import { restored } from '../restored.ts'

const GUEST = /guest|anon/i

/**
 * Finds a user who takes over the state of one whose session has expired. Only a change of owner after a 401 counts:
 * any other may be a visitor who signs up, or a switch between accounts whose data the app keeps apart.
 */
export function createOwnerCheck(
  host: PluginHost,
  status$: Observable<OutboxStatus>,
  owner: NonNullable<OutboxOptions['owner']>,
): (transition: Transition) => void {
  let expired: string | undefined
  let resets = 0

  function ownerOf(state: unknown): string {
    try {
      return `${owner(state) ?? ''}`
    } catch {
      // The outbox reports it.
      return ''
    }
  }

  status$.subscribe(({ status }) => {
    if (status === 'paused') expired = ownerOf(host.getState())
  })

  return ({ action, state, previousState }) => {
    if (action.type === RESET) {
      resets++
      expired = undefined
    }
    if (!expired || GUEST.test(expired)) return
    const next = ownerOf(state)
    if (next === expired) return
    // An edit of the history in DevTools changes the owner between two actions, and another tab does so by `restored`.
    const isLogIn = !!next && ownerOf(previousState) === expired && !restored.match(action)
    expired = undefined
    if (!isLogIn) return
    // The app may answer the log-in with a reset.
    const resetsBefore = resets
    void Promise.resolve().then(() => resets === resetsBefore && warn('owner-without-reset', action.type))
  }
}
