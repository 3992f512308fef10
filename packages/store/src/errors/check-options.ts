import { warn } from './warn.ts'

declare const process: { env: { NODE_ENV?: string } }

// Here rather than beside each function, so that production bundles drop the lists with the check.
const known = {
  createAction: 'secret',
  createAggregate: 'value combine empty',
  createCollection: 'selectId sortComparer',
  createEffect: 'dispatch',
  createRecorder: 'maxActions redact',
  createSelector: '',
  createSlice: 'name initialState reducers extraReducers selectors freeze',
  createStore: 'slices reducer effects dependencies preloadedState middleware enhancers plugins onError',
  createTask: 'run concurrency key limit retry timeout cancelOn secret background',
  'createTask’s retry': 'count delay when',
  createView: 'inputs where sortComparer',
  outbox: 'key storage tasks owner retry after',
  'outbox’s retry': 'delay when',
  persist: 'key storage slices version migrations delay after omit eventId',
  resetStore: 'keep',
  shared: 'collection local validate validateField undo',
  'shared’s undo': 'captureTimeout',
  'store.add': 'slices effects replace',
  'store.run': 'signal',
  'store.settled': 'timeout',
  syncWithYjs: 'doc slices',
  undoable: 'limit filter groupBy',
}

/** What replaces the options of Redux Toolkit, NgRx and redux-persist. */
const replacements: Record<string, string> = {
  blacklist: 'List the slices to keep in `slices`.',
  condition: "Use concurrency: 'exhaust', or check the state before you dispatch.",
  devTools: 'Use plugins: [devtools()].',
  initialState: 'Use `preloadedState`.',
  migrate: 'Use `migrations`.',
  reducerPath: 'A slice’s key in the state is its `name`.',
  whitelist: 'List the slices to keep in `slices`.',
}

/** In development, warns of each option that `owner` would ignore. `name` tells which slice or task it is. */
export function checkOptions(owner: keyof typeof known, options: unknown, name?: string): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      if (!options || typeof options !== 'object') return
      if ('aborted' in options) return warn('unsupported-form', owner, 'a bare signal', 'Pass { signal }.')
      const names = known[owner].split(' ')
      const list = known[owner] ? `Its options are: ${names.join(', ')}.` : 'It has no options.'
      for (const [option, value] of Object.entries(options)) {
        if (typeof value === 'function' && ['middleware', 'enhancers'].includes(option)) {
          warn(
            'unsupported-form',
            owner,
            `a callback as \`${option}\``,
            'Pass an array: nothing is added by default.',
          )
        }
        if (names.includes(option) || value === undefined) continue
        const advice = Object.hasOwn(replacements, option) ? (replacements[option] as string) : list
        warn('unknown-option', name ? `${owner} "${name}"` : owner, option, advice)
      }
    }
  } catch {}
}
