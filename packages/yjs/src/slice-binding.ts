import { reduceSlice, sliceStateIn, type Transition } from '@millrace/store'
import type { Doc, Transaction, YEvent, Map as YMap, YMapEvent } from 'yjs'
import { warnOfReset } from './check-usage.ts'
import { pathError } from './errors.ts'
import { isEqual } from './json.ts'
import { isLogOut } from './log-out.ts'
import { received, type SlicePatch } from './received.ts'
import { fieldsSection, recordsSection, type Section } from './sections.ts'
import type { Fields, SliceToSync } from './types.ts'
import { runUndoAction, UNDO_FLAGS, undoFlags } from './undo.ts'
import { UndoManager } from './yjs.ts'

type Write = () => void

/**
 * Keeps one slice in step with one document. The document is the truth. Whenever either side changes, the keys
 * concerned are noted as `unsynced`, and they stay so until the store is seen to hold the room's value.
 */
export interface SliceBinding {
  readonly name: string
  /** Follows the store to the state after an action. */
  follow(transition: Transition): void
  /**
   * The writes for an action that `follow` has seen. It throws if a value is refused. An undo or a redo is carried out
   * at once, since it must be a transaction of its own.
   */
  writes(transition: Transition): Write[]
  /**
   * What the store lacks of the room's state, if anything. It leaves alone the edits that still wait for `follow`.
   * `root` is the store's state, which counts only until the first action.
   */
  patchFor(root: unknown): SlicePatch | undefined
}

/**
 * `origin` is that of this store's own transactions. Malformed data in the room adds to `errors`, and what ends the
 * binding is added to `teardowns`. `checkWritable` throws if the room must not be written to.
 */
export function bindSlice(
  doc: Doc,
  slice: SliceToSync,
  origin: object,
  errors: unknown[],
  teardowns: (() => void)[],
  checkWritable: () => void,
): SliceBinding {
  const { name, reducer } = slice
  const { collection, undo } = reducer.sharing
  const initial = slice.getInitialState()
  const fields = fieldsSection(doc, slice, initial)
  const sections: Section[] = collection ? [fields, recordsSection(doc, slice, collection)] : [fields]
  const undoManager = undo
    ? new UndoManager(
        sections.map(({ map }) => map),
        { captureTimeout: 0, ...(undo as object), trackedOrigins: new Set([origin]) },
      )
    : undefined
  const stateIn = (root: unknown) => sliceStateIn(root, name) as Fields | undefined
  /** The slice after the last action that was followed. It equals the room in all keys but the unsynced. */
  let known: Fields | undefined

  function readRoom(section: Section, key: string): void {
    if (!section.shares(key)) return
    try {
      section.unsynced.set(key, section.read(key))
    } catch (error) {
      section.unsynced.set(key, section.fallback?.(key))
      errors.push(pathError('bad-room-data', `${name}.${key}`, error))
    }
  }

  function moveTo(state: Fields | undefined): void {
    if (state && state !== known) {
      for (const section of sections) {
        // A lazy slice has no state until it is added, and loses it if DevTools resets the history.
        const keys = [...(known ? [] : section.map.keys()), ...section.changedKeys(known, state)]
        for (const key of keys) if (!section.unsynced.has(key)) readRoom(section, key)
      }
    }
    known = state
  }

  function patchFrom(state: Fields): SlicePatch | undefined {
    if (undoManager) fields.unsynced.set(UNDO_FLAGS, undoFlags(undoManager))
    let patch: SlicePatch | undefined
    for (const section of sections) {
      for (const [key, value] of section.unsynced) {
        const old = section.get(state, key)
        if (isEqual(value, old)) {
          if (state === known) section.unsynced.delete(key)
        } else {
          patch ??= {}
          section.patch(patch, key, value, old)
        }
      }
    }
    return patch
  }

  for (const section of sections) {
    const observer = (events: YEvent<YMap<unknown>>[], transaction: Transaction): void => {
      if (transaction.origin === origin) return
      // An event is of the section's own map, or of something inside the value under one key.
      const keys = events.flatMap((event) => event.path[0] ?? [...(event as YMapEvent<unknown>).keysChanged])
      for (const key of new Set(keys)) readRoom(section, key as string)
    }
    section.map.observeDeep(observer)
    teardowns.push(() => section.map.unobserveDeep(observer))
  }
  teardowns.push(() => undoManager?.destroy())

  return {
    name,
    follow({ state, previousState }) {
      // Time travel changes the state between two actions, and plugins are not told.
      moveTo(stateIn(previousState))
      moveTo(stateIn(state))
    },
    writes({ action, state, previousState }) {
      if (undoManager) runUndoAction(undoManager, name, action.type, checkWritable)
      let before = stateIn(previousState)
      let after = stateIn(state)
      if (!before || !after) return []
      // After time travel, or behind a remote change, the action has run on a state that is not the room's. It runs
      // again on the room's, so that only its own effect is written.
      const patch = patchFrom(before)
      if (patch) {
        try {
          const room = reducer(before, received({ [name]: patch })) as Fields
          after = reduceSlice(reducer, name, room, action) as Fields
          before = room
        } catch (error) {
          // An action that has left the slice alone loses nothing, and may be the app's answer to this very error.
          if (before !== after) throw error
        }
      }
      if (before === after) return []
      if (isLogOut(reducer, fields, initial, before, after, action)) {
        warnOfReset(name, action)
        undoManager?.clear()
        return []
      }
      const found: Write[] = []
      for (const section of sections) {
        for (const key of section.changedKeys(before, after)) {
          const old = section.get(before, key)
          const value = section.checked(key, section.get(after, key))
          if (isEqual(value, old)) continue
          found.push(() => {
            section.write(key, value, old)
            section.unsynced.set(key, value)
          })
        }
      }
      return found
    },
    patchFor(root) {
      if (!known) moveTo(stateIn(root))
      return known && patchFrom(known)
    },
  }
}
