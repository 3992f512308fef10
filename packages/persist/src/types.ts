import type { Observable } from '@millrace/observable'
import type { Plugin, SliceLike, StateOf, UnknownAction } from '@millrace/store'

/**
 * Web Storage, or anything of its shape. Each method may return a promise.
 * @example
 * const items = new Map<string, string>()
 * const inMemory: PersistStorage = {
 *   getItem: (key) => items.get(key),
 *   setItem: (key, text) => items.set(key, text),
 *   removeItem: (key) => items.delete(key),
 * }
 */
export interface PersistStorage {
  getItem(key: string): string | null | undefined | Promise<string | null | undefined>
  setItem(key: string, value: string): unknown
  removeItem(key: string): unknown
}

/** Written as a method, so that a migration may annotate its parameter with the old shape. */
export type Migration = { migrate(state: Record<string, unknown>): object }['migrate']

/** The fields of each listed slice. */
type OmittedFields<State> = { [Name in keyof State]?: readonly FieldOf<State[Name]>[] }
type FieldOf<State> = unknown extends State ? string : State extends unknown ? keyof State & string : never

/**
 * The options of `persist`.
 * @example const options: PersistOptions = { key: 'app', storage: () => localStorage, slices: [settings] }
 */
export interface PersistOptions<Slices extends readonly SliceLike[] = readonly SliceLike[]> {
  /** The name of the item in the storage. */
  key: string
  /** If undefined, as on a server, the plugin does nothing, and a browser warns in development. Pass a function if accessing the storage may throw. */
  storage: PersistStorage | (() => PersistStorage | undefined) | undefined
  slices: Slices
  /** The version of the app's state; 1 by default. */
  version?: number
  /** `migrations[n]` turns the stored state of version n-1, keyed by slice name, into that of version n. */
  migrations?: Record<number, Migration>
  /** Changes within this many milliseconds are batched into one write; 100 by default. */
  delay?: number
  /** Delays loading until it settles, for a server-rendered page that hydrates after it creates its store. */
  after?: PromiseLike<unknown>
  /**
   * Top-level fields that are not stored, by slice name. They start from their initial value, and belong to each tab.
   * @example omit: { auth: ['loading', 'error'] }
   */
  omit?: NoInfer<OmittedFields<StateOf<Slices>>>
  /**
   * Actions with the same id count once, however many tabs dispatch them.
   * @example eventId: (action) => (received.match(action) ? action.payload.id : undefined)
   */
  eventId?: (action: UnknownAction) => string | number | undefined
}

/**
 * The status of loading and saving.
 * @example const labelOf = ({ status, error }: PersistStatus) => error?.message ?? status
 */
export type PersistStatus =
  | { status: 'loading' | 'saved' | 'saving' | 'off'; error?: undefined }
  /** The stored data cannot be used. It is left as it is, and nothing is saved. */
  | { status: 'unreadable'; error: Error }
  /** The storage is full or failing. Saving is tried again. */
  | { status: 'unwritable'; error: Error }

/**
 * What `persist` returns: a plugin for one store.
 * @example
 * async function leave(persistence: Persistence) {
 *   await persistence.flush()
 *   location.assign('/goodbye')
 * }
 */
export interface Persistence extends Plugin {
  /** Resolves when loading has ended, even if it failed. */
  readonly ready: Promise<void>
  /** Emits the current status, then each change. */
  readonly status$: Observable<PersistStatus>
  /** Saves now. Resolves once all changes so far are stored, and rejects if they cannot be. */
  flush(): Promise<void>
  /** Removes the stored data, and puts the slices back to their initial state, in every tab. */
  clear(): Promise<void>
  /** Reads again after `'unreadable'`. Rejects if that fails too. */
  retry(): Promise<void>
  /** Persists a lazy-loaded slice. Call it before `store.add`. */
  include(slice: SliceLike): void
  /**
   * The same, without the fields in `omit`.
   * @example persistence.include(search, { omit: ['loading'] })
   */
  include<Lazy extends SliceLike>(
    slice: Lazy,
    options: { omit?: readonly NoInfer<FieldOf<ReturnType<Lazy['reducer']>>>[] },
  ): void
}
