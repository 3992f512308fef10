// Checks for development. Each is inside its own NODE_ENV test, so that bundlers drop it. The test
// itself throws where there is no `process`.
import { logWarning } from '@millrace/observable'
import {
  checkOptions,
  collectionSources,
  describe,
  isDevelopment,
  isLayout,
  isPlain,
  type PluginHost,
  type Slice,
  type SliceReducer,
  sliceStateIn,
  type Transition,
} from '@millrace/store'
import { syncError } from './errors.ts'
import { copyFields } from './json.ts'
import { initialStates } from './log-out.ts'
import { received } from './received.ts'
import type { SliceBinding } from './slice-binding.ts'
import type { Fields, Sharing, SliceToSync, SyncOptions } from './types.ts'
import { UNDO_METHODS } from './undo.ts'
import { Doc } from './yjs.ts'

declare const process: { env: { NODE_ENV?: string } }

/** The slices that any plugin was given. A store can have one plugin for each of several rooms. */
const listedNames = /* @__PURE__ */ new Set<string>()

const isCollection = (value: unknown): boolean => {
  const selectors = Object(value).getSelectors?.()
  return collectionSources.has(selectors?.selectAll)
}

function problemWithOptions({ actions }: Slice, sharing: Sharing): string | undefined {
  const { collection, local = [], validate, validateField, undo } = sharing
  if (collection !== undefined && !isCollection(collection))
    return `\`collection\` is ${describe(collection)}. Pass what createCollection returns`
  if (!Array.isArray(local) || local.some((key) => typeof key !== 'string' || key === 'collection'))
    return '`local` must be a list of the names of plain fields'
  if ([validate, validateField].some((check) => check !== undefined && typeof check !== 'function'))
    return '`validate` and `validateField` must be functions that return true or false'
  if (validate && !collection)
    return '`validate` checks records, and there is no `collection`. Use `validateField`'
  if (typeof undo === 'object' && !(undo?.captureTimeout >= 0))
    return '`undo` must be true, or { captureTimeout } in milliseconds'
  const taken = undo && Object.keys(UNDO_METHODS).find((key) => key in actions)
  return taken
    ? `\`undo\` adds the action "${taken}", which the slice has already. Rename its reducer`
    : undefined
}

const sharedEntries = (state: Fields, { collection, local }: Sharing): [string, unknown][] =>
  Object.entries(state).filter(([key]) => !local?.includes(key) && !(collection && key === 'collection'))

function problemWithState(state: unknown, sharing: Sharing): string | undefined {
  if (!isPlain(state) || Array.isArray(state))
    return `its state is ${describe(state)}. Put it in an object: { items }`
  if (isLayout(state.collection) !== !!sharing.collection) {
    return sharing.collection
      ? 'its state holds no collection. Start it from the collection’s getInitialState()'
      : 'its state holds a collection. Name it: shared(slice, { collection })'
  }
  const [nested] = sharedEntries(state, sharing).find(([, value]) => isLayout(Object(value).collection)) ?? []
  return nested && `its field "${nested}" holds a collection. Give that collection a shared slice of its own`
}

function refuseIf(name: string, problem: string | undefined): void {
  if (problem) throw new Error(`The slice "${name}" cannot be shared: ${problem}.`)
}

function checkSlice(slice: Slice, sharing: Sharing): void {
  if (typeof slice?.selectSlice !== 'function')
    throw new Error(`shared got ${describe(slice)} instead of a slice. Pass what createSlice returns.`)
  const inner = slice.reducer as SliceReducer
  inner.refuse?.('shared')
  if (inner.persistedPart)
    throw syncError('cannot-combine', [slice.name, 'selectPending' in slice ? 'optimistic' : 'undoable'])
  checkOptions('shared', sharing, slice.name)
  checkOptions('shared’s undo', sharing.undo, slice.name)
  refuseIf(slice.name, problemWithOptions(slice, sharing))
}

/** The initial states are read here rather than in `shared`, which may run while modules are still loading. */
function checkSlices(options: SyncOptions): void {
  checkOptions('syncWithYjs', options)
  const slices = options?.slices as unknown as SliceToSync[]
  if (!Array.isArray(slices) || slices.some((slice) => typeof slice?.reducer !== 'function'))
    throw new Error('syncWithYjs needs `slices`, a list of what shared(slice) returns.')
  for (const [at, { name, reducer, getInitialState }] of slices.entries()) {
    if (!reducer.sharing) throw syncError('not-shared', [name])
    if (slices.findIndex((slice) => slice.name === name) < at) refuseIf(name, 'it is in `slices` twice')
    listedNames.add(name)
    const state = getInitialState()
    refuseIf(name, problemWithState(state, reducer.sharing))
    copyFields(sharedEntries(state, reducer.sharing), name)
    if (reducer.sharing.collection?.getSelectors().selectTotal(state)) {
      logWarning(
        `The shared slice "${name}" starts with records, which are dropped: a client never writes its initial state. Add them with an action.`,
      )
    }
  }
}

function checkEachPatched({ action, state, previousState }: Transition, bindings: SliceBinding[]): void {
  if (!received.match(action)) return
  for (const { name, patchFor } of bindings) {
    const isUnchanged = sliceStateIn(state, name) === sliceStateIn(previousState, name)
    if (isUnchanged && sliceStateIn(action.payload, name) && patchFor(state))
      throw syncError('not-shared', [name])
  }
}

export function checkSharing(slice: Slice, sharing: Sharing): void {
  try {
    if (process.env.NODE_ENV !== 'production') checkSlice(slice, sharing)
  } catch (error) {
    if (isDevelopment()) throw error
  }
}

export function checkSyncOptions(options: SyncOptions): void {
  try {
    if (process.env.NODE_ENV !== 'production') checkSlices(options)
  } catch (error) {
    if (isDevelopment()) throw error
  }
}

export function checkDoc(doc: unknown): void {
  try {
    if (process.env.NODE_ENV !== 'production' && doc !== undefined) {
      if (!(doc instanceof Doc)) throw syncError('not-a-doc', [])
      if (doc.isDestroyed) throw syncError('destroyed-doc', [])
    }
  } catch (error) {
    if (isDevelopment()) throw error
  }
}

export function checkUnused(host: PluginHost | undefined): void {
  try {
    if (process.env.NODE_ENV !== 'production' && host) throw syncError('sync-in-use', [])
  } catch (error) {
    if (isDevelopment()) throw error
  }
}

/** A store that has the plain slice in place of the shared one would be sent the same patch for ever. */
export function checkPatched(transition: Transition, bindings: SliceBinding[]): void {
  try {
    if (process.env.NODE_ENV !== 'production') checkEachPatched(transition, bindings)
  } catch (error) {
    if (isDevelopment()) throw error
  }
}

/** A shared slice that no plugin lists would work, and never leave this store. */
export function warnOfUnlisted(host: PluginHost): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      for (const [name, state] of Object.entries(host.getState() as Record<string, object>)) {
        if (initialStates.has(state) && !listedNames.has(name))
          logWarning(
            `The shared slice "${name}" is not in the \`slices\` of syncWithYjs, so it stays local. Add it there.`,
          )
      }
    }
  } catch {}
}

/** A slice's own reducer that returns the initial state probably means to empty the room. */
export function warnOfReset(name: string, action: { type: string }): void {
  try {
    if (process.env.NODE_ENV !== 'production' && action.type.startsWith(`${name}/`)) {
      logWarning(
        `"${action.type}" returned an initial state of the shared slice "${name}". That counts as a log-out, so the room keeps its data. To empty the room for everyone, use the collection’s removeAll, and set the fields.`,
      )
    }
  } catch {}
}
