import { type PluginHost, RESTORED, type Transition } from '@millrace/store'
import type { Doc, Transaction } from 'yjs'
import { checkPatched } from './check-usage.ts'
import { syncError } from './errors.ts'
import { received, type SlicePatch } from './received.ts'
import { bindSlice } from './slice-binding.ts'
import type { SliceToSync } from './types.ts'

/** A key of the map `millrace`. Each layout has its own key, so that an old client never overwrites a later mark. */
const LAYOUT = 'layout 1'

/** A store's shared slices in one document. */
export interface Room {
  onAction(transition: Transition): void
  /** Dispatches whatever the store lacks of the room's state, as one action. */
  update(): void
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
  // Errors wait for the end of `update`, since an `onError` that dispatches would interrupt a read of the room.
  const errors: unknown[] = []
  const teardowns: (() => void)[] = []
  const bindings = slices.map((slice) => bindSlice(doc, slice, origin, errors, teardowns, checkWritable))
  let isFailing = false
  /** Why nothing may be written. */
  let refusal = isStandIn && syncError('no-room', [])

  function noticeLayout(): void {
    if (refusal || layouts.size === +layouts.has(LAYOUT)) return
    refusal = syncError('newer-room', [])
    errors.push(refusal)
  }

  function checkWritable(): void {
    noticeLayout()
    if (refusal) throw refusal
  }

  function update(): void {
    noticeLayout()
    let patches: Record<string, SlicePatch> | undefined
    for (const { name, patchFor } of bindings) {
      const patch = patchFor(host.getState())
      if (patch) patches = { ...patches, [name]: patch }
    }
    try {
      if (patches) host.dispatch(received(patches))
      isFailing = false
    } catch (error) {
      // Not thrown, since a provider would drop its connection. Each action tries again, also one that `onError` sends.
      if (!isFailing) errors.push(error)
      isFailing = true
    }
    for (const error of errors.splice(0)) host.report(error)
  }

  /** After this store's own write, `onAction` does the update. */
  function afterChange(_: Doc, transactions: Transaction[]): void {
    if (transactions[0]?.origin !== origin) update()
  }

  // Not `afterTransaction`: Yjs would tell its UndoManager too late of an edit or an undo that answers `received`.
  doc.on('afterAllTransactions', afterChange)

  return {
    update,
    onAction(transition) {
      const { action, state } = transition
      for (const binding of bindings) binding.follow(transition)
      checkPatched(transition, bindings)
      try {
        // Stored state is no edit, and is older than the room's.
        if (received.match(action) || action.type === RESTORED) return
        // Every value is checked before the first is written, since Yjs cannot roll a transaction back.
        const writes = bindings.flatMap((binding) => binding.writes(transition))
        if (!writes.length) return
        checkWritable()
        doc.transact(() => {
          if (!layouts.has(LAYOUT)) layouts.set(LAYOUT, true)
          for (const write of writes) write()
        }, origin)
      } finally {
        // This also takes back a change that was refused. Actions that still wait for `onAction` go first.
        if (state === host.getState()) update()
      }
    },
    dispose() {
      doc.off('afterAllTransactions', afterChange)
      for (const teardown of teardowns) teardown()
    },
  }
}
