import type { PluginHost, UnknownAction } from '@millrace/store'
import { eventHash } from '../format/entry.ts'
import type { PersistOptions } from '../types.ts'

/** The hash of the action's event id, or `''`. The outbox sets `meta.eventId` on the actions that all tabs dispatch. */
export function eventOf(action: UnknownAction, { eventId }: PersistOptions, host: PluginHost): string {
  let id: unknown
  try {
    id = eventId?.(action)
  } catch (error) {
    // The action must still be saved.
    host.report(error)
  }
  const meta = Object(action.meta)
  // An app's own `meta.eventId` may mean anything.
  if (meta.requestId && `${meta.eventId}`.startsWith(`${meta.requestId}/`)) id ??= meta.eventId
  if (typeof id === 'string' || typeof id === 'number') return eventHash(`${id}`)
  if (id != null && id !== false)
    host.report(
      new Error(
        `persist: \`eventId\` must return a string, a number or undefined, and did not for ${action.type}.`,
      ),
    )
  return ''
}
