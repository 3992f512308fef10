import type { Collection, CollectionState, Plugin, RecordId, Slice, SliceReducer } from '@millrace/store'
import type { Doc } from 'yjs'

export type Fields = Record<string, unknown>

/** What `shared` needs of a slice. */
export type Shareable = Pick<Slice, 'name' | 'selectSlice'> & { getInitialState(): object }

/** A state that holds a collection must name it, and any other must not. */
export type CollectionOption<State> =
  State extends CollectionState<infer T, infer Id>
    ? {
        /** The collection whose records the state holds. */
        collection: Pick<Collection<T, Id>, 'getOne' | 'setMany'>
      }
    : { collection?: undefined }

/** The options of `shared`. */
export type SharedOptions<State> = CollectionOption<State> & {
  /** The slice's fields that stay in this store. */
  local?: readonly Exclude<keyof State & string, 'collection'>[]
  /** Returns true for a well-formed record. Any other is reported, and neither shown nor written. */
  validate?(record: Record<string, unknown>): boolean
  /** The same for each of the slice's other shared fields. `value` is undefined if the field was deleted. */
  validateField?(name: string, value: unknown): boolean
  /** Adds undo of this user's own changes. Edits less than `captureTimeout` ms apart are one step. */
  undo?: boolean | { captureTimeout: number }
}

/**
 * A slice that `shared` has returned.
 * @example
 * import type { Doc } from 'yjs'
 *
 * const join = (doc: Doc, slices: SharedSlice[]) => syncWithYjs({ doc, slices })
 */
export interface SharedSlice {
  readonly name: string
  /** Never set. It makes the compiler refuse a slice that is not shared. */
  readonly '~shared': true
}

export interface SyncOptions {
  /** The room. Leave it out to start in no room, as before a log-in. */
  doc?: Doc | undefined
  slices: readonly SharedSlice[]
}

/**
 * What `syncWithYjs` returns: a plugin for one store. It is also the origin of the Yjs transactions of its edits,
 * though not of an undo or a redo.
 * @example
 * import type { Doc } from 'yjs'
 *
 * const onOwnEdit = (doc: Doc, sync: YjsSync, listener: () => void) =>
 *   doc.on('update', (_, origin) => origin === sync && listener())
 */
export interface YjsSync extends Plugin {
  /**
   * Moves the store to another room, or with `undefined` to none. Neither document is changed.
   * @example sync.setDoc(provider.document)
   */
  setDoc(doc: Doc | undefined): void
}

/** The options of `shared`, as the adapter sees them. */
export interface Sharing extends Omit<SharedOptions<Fields>, 'collection'> {
  collection?: Collection<Fields, RecordId, Fields>
}

/** A shared slice, as the adapter sees it. */
export interface SliceToSync {
  name: string
  reducer: SliceReducer & { sharing: Sharing }
  getInitialState(): Fields
}
