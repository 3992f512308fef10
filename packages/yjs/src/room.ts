import { type PluginHost, RESTORED, type Transition } from '@millrace/store'
import type { Doc, Transaction } from 'yjs'
import { checkPatched } from './check-usage.ts'
import { syncError } from './errors.ts'
import { received } from './received.ts'
import { bindSlice } from './slice-binding.ts'
import type { SliceToSync } from './types.ts'

/** A key of the map `millrace`. Each layout has its own key, so that an old client never overwrites a later mark. */
const LAYOUT = 'layout 1'

/** A store's shared slices in one document. */
export interface Room {
  onAction(transition: Transition): void
  /** Dispatches whatever the store lacks of the room's state, as one action. */
  updateStore(): void
  dispose(): void
}

/**
 * A store that is in no room has a stand-in, which is empty and refuses every edit. `origin` marks this store's
 * transactions.
 */
export function openRoom(
  doc: Doc,
  isStandIn: boolean,
  slices: readonly SliceToSync[],
  host: PluginHost,
  origin: object,
): Room {
  const layouts = doc.getMap('millrace')
  // Errors wait for the end of `updateStore`, since an `onError` that dispatches would interrupt a read of the room.
  const errors: unknown[] = []
  const bindings = slices.map((slice) => bindSlice(doc, slice, origin, errors))
  let isFailing = false

  const layoutError = (): Error | false =>
    [...layouts.keys()].some((key) => key !== LAYOUT) && syncError('unknown-room-layout', [])

  function reportLayout(): void {
    const error = layoutError()
    if (error) errors.push(error)
  }

  function updateStore(): void {
    const state = host.getState()
    const patches = bindings.map(({ name, patchFor }) => [name, patchFor(state)]).filter(([, patch]) => patch)
    try {
      if (patches.length) host.dispatch(received(Object.fromEntries(patches)))
      isFailing = false
    } catch (error) {
      // Not thrown, since a provider would drop its connection. Each action tries again, also one that `onError` sends.
      if (!isFailing) errors.push(error)
      isFailing = true
    }
    for (const error of errors.splice(0)) host.report(error)
  }

  /** Every value is checked before the first is written, since Yjs cannot roll a transaction back. */
  function write(transition: Transition): void {
    const writes = bindings.flatMap((binding) => binding.writesFor(transition))
    if (!writes.length) return
    const error = isStandIn ? syncError('no-room', []) : layoutError()
    if (error) throw error
    doc.transact(() => {
      if (!layouts.has(LAYOUT)) layouts.set(LAYOUT, true)
      for (const write of writes) write()
    }, origin)
  }

  function afterTransaction(transaction: Transaction): void {
    if (transaction.origin !== origin) updateStore()
  }

  reportLayout()
  layouts.observe(reportLayout)
  doc.on('afterTransaction', afterTransaction)

  return {
    updateStore,
    onAction(transition) {
      const { action, state } = transition
      for (const binding of bindings) binding.follow(transition)
      checkPatched(transition, bindings)
      try {
        // Stored state is no edit, and is older than the room's.
        if (!received.match(action) && action.type !== RESTORED) write(transition)
      } finally {
        // This also takes back a change that was refused. Actions that still wait for `onAction` go first.
        if (state === host.getState()) updateStore()
      }
    },
    dispose() {
      layouts.unobserve(reportLayout)
      doc.off('afterTransaction', afterTransaction)
      for (const binding of bindings) binding.dispose()
    },
  }
}
