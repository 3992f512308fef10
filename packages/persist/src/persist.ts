import { BehaviorSubject, noop } from '@millrace/observable'
import { type SliceLike, type SliceReducer, sliceKey } from '@millrace/store'
import { checkPersist } from './diagnostics/diagnostics.ts'
import { isListOf } from './format/document.ts'
import { openStorage } from './storage/open-storage.ts'
import { firstLoads } from './sync/first-loads.ts'
import { createSyncLoop, type SyncLoop } from './sync/sync-loop.ts'
import type { Persistence, PersistOptions, PersistStatus, PersistStorage } from './types.ts'

/** A path such as `form.error` would match no field, and what it names would be stored. */
const isFieldName = (name: unknown): boolean => typeof name === 'string' && !name.includes('.')

function validateOptions({
  key,
  slices,
  version = 1,
  migrations = {},
  omit = {},
  eventId,
}: PersistOptions): void {
  const problem = [
    (typeof key !== 'string' || !key) && '`key` must be a non-empty string',
    !(Array.isArray(slices) && slices.every((slice) => typeof slice?.reducer === 'function')) &&
      '`slices` must be a list of slices, not of their names',
    !(Number.isInteger(version) && version >= 1) && '`version` must be a whole number from 1 up',
    Object.keys(migrations).some((to) => !(Number(to) >= 2 && Number(to) <= version)) &&
      `each key of \`migrations\` must be a version from 2 up to \`version\`, which is ${version}`,
    !Object.values(omit).every((fields) => isListOf(fields, isFieldName)) &&
      "`omit` must list top-level fields by slice name, as in { auth: ['loading'] }",
    eventId !== undefined && typeof eventId !== 'function' && '`eventId` must be a function of the action',
  ].find(Boolean)
  if (problem) throw new Error(`persist: ${problem}.`)
  // With a misspelt name, the fields would be stored, and they may be private.
  const unlisted = Object.keys(omit).find((name) => !slices.some((slice) => sliceKey(slice) === name))
  if (unlisted !== undefined)
    throw new Error(
      `persist: \`omit\` must name only slices in \`slices\`, and "${unlisted}" is none. Give a lazy slice's fields to \`include\`.`,
    )
  for (const { reducer } of slices) (reducer as SliceReducer).refuse?.('persist')
}

/**
 * Keeps slices in a storage, and in step across tabs. Nothing is written before a read has succeeded, and
 * data that cannot be used is never destroyed.
 * @example
 * const persistence = persist({ key: 'app', storage: () => localStorage, slices: [settings] })
 * const store = createStore({ slices: [settings], plugins: [persistence] })
 * await persistence.ready
 */
export function persist<Slices extends readonly SliceLike[]>(options: PersistOptions<Slices>): Persistence
export function persist(options: PersistOptions): Persistence {
  validateOptions(options)
  const statuses = new BehaviorSubject<PersistStatus>({ status: 'loading' })
  const slices: SliceLike[] = [...options.slices]
  const omitted = new Map(Object.entries(options.omit ?? {}))
  let syncLoop: SyncLoop | undefined
  let isInUse = false
  let markReady: () => void = noop
  const ready = new Promise<void>((resolve) => {
    markReady = resolve
  })

  function emitStatus(status: PersistStatus): void {
    statuses.next(status)
    if (status.status !== 'loading') markReady()
  }

  const command = (name: 'flush' | 'clear' | 'retry') => async (): Promise<void> => {
    if (syncLoop) return syncLoop[name]()
    if (statuses.value.status !== 'off')
      throw new Error(`persist: ${name} needs a store that has this plugin.`)
  }

  const plugin: Persistence = {
    name: 'persist',
    ready,
    status$: statuses.asObservable(),
    flush: command('flush'),
    clear: command('clear'),
    retry: command('retry'),
    include(slice: SliceLike, lazy?: { omit?: readonly string[] }) {
      const name = sliceKey(slice)
      // A hot reload includes a slice again, and must not start to store what was omitted.
      const fields = lazy?.omit ?? omitted.get(name) ?? []
      validateOptions({ ...options, slices: [slice], omit: { [name]: fields } })
      omitted.set(name, fields)
      if (syncLoop) syncLoop.include(slice, fields)
      else slices.push(slice)
    },
    connect(host) {
      const storage = openStorage(options.storage)
      if (!storage) {
        emitStatus({ status: 'off' })
        return {}
      }
      if (isInUse) throw new Error('This plugin belongs to another store. Call persist for each.')
      isInUse = true
      firstLoads.set(host.getState, [...(firstLoads.get(host.getState) ?? []), ready])

      /** Another plugin's `onStart` may dispatch before ours is called. */
      function start(state: unknown): SyncLoop {
        if (syncLoop) return syncLoop
        syncLoop = createSyncLoop(host, storage as PersistStorage, options, state, emitStatus)
        for (const slice of slices) syncLoop.include(slice, omitted.get(sliceKey(slice)))
        syncLoop.flush().catch(noop)
        return syncLoop
      }
      return {
        onStart: () => void start(host.getState()),
        onAction: (transition) => start(transition.previousState).onAction(transition),
        dispose() {
          syncLoop?.dispose()
          markReady()
          statuses.complete()
        },
      }
    },
  }
  checkPersist(plugin, options)
  return plugin
}
