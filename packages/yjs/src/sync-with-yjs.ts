import type { PluginHost } from '@millrace/store'
import { checkDoc, checkSyncOptions, checkUnused, warnOfUnlisted } from './check-usage.ts'
import { isEqual } from './json.ts'
import { onUnlock } from './on-unlock.ts'
import { received } from './received.ts'
import { openRoom, type Room } from './room.ts'
import type { SliceToSync, SyncOptions, YjsSync } from './types.ts'
import { Doc } from './yjs.ts'

/**
 * Keeps shared slices in step with a Yjs document. What an action changes is written as one transaction, and what
 * others change arrives as one `received` action. The app connects the document to a provider.
 * @example
 * import { Doc } from 'yjs'
 *
 * const doc = new Doc()
 * const slices = [shared(cards, { collection: table })]
 * const store = createStore({ slices, plugins: [syncWithYjs({ doc, slices })] })
 */
export function syncWithYjs(options: SyncOptions): YjsSync {
  checkSyncOptions(options)
  let doc: Doc | undefined
  let host: PluginHost | undefined
  let room: Room | undefined
  /** Whether `room` is still that of an earlier `doc`. */
  let isMoving = false

  /** Another plugin's `onStart` may dispatch before ours is called. */
  const currentRoom = (): Room =>
    (room ??= openRoom(
      doc ?? new Doc(),
      !doc,
      options.slices as unknown as SliceToSync[],
      host as PluginHost,
      sync,
    ))

  function closeRoom(): void {
    room?.dispose()
    room = undefined
    isMoving = false
  }

  // Edits to a destroyed document would reach no one.
  const leave = (): void => setDoc(undefined)

  function setDoc(next: Doc | undefined): void {
    checkDoc(next)
    if (next === doc) return
    doc?.off('destroy', leave)
    next?.on('destroy', leave)
    doc = next
    isMoving = !!room
    catchUp()
  }

  /**
   * The store moves to a new room when this empty action is delivered, and not before: edits that still wait for
   * `onAction` belong to the old room.
   */
  function catchUp(): void {
    if (room) host?.dispatch(received({}))
  }

  const sync: YjsSync = {
    name: 'yjs',
    setDoc,
    connect(given) {
      checkUnused(host)
      host = given
      return {
        onStart() {
          warnOfUnlisted(given)
          currentRoom().update()
          onUnlock(given, catchUp)
        },
        onAction(transition) {
          const { action } = transition
          if (isMoving && received.match(action) && isEqual({}, action.payload)) closeRoom()
          currentRoom().onAction(transition)
        },
        dispose() {
          closeRoom()
          leave()
        },
      }
    },
  }
  setDoc(options.doc)
  return sync
}
