import { trackCauses } from '@millrace/observable'
import {
  type RecordedStep,
  type Snapshot,
  takeSnapshot,
  type WatchedHistory,
  writeAsDispatched,
} from '@millrace/recording'
import { checkOptions, type Plugin, type UnknownAction } from '@millrace/store'
import { createPresentOnly } from './present-only.ts'

/**
 * The options of `createRecorder`.
 * @example const options: RecorderOptions = { maxActions: 500, redact: ['email'] }
 */
export interface RecorderOptions {
  /** How many of the newest actions are kept; 1,000 by default. */
  maxActions?: number
  /** Names of fields, at any depth of the actions and the state, to mask in an export. It becomes lossy. */
  redact?: readonly string[]
}

/**
 * What `createRecorder` returns: a plugin for one store.
 * @example const download = (recorder: Recorder) => new Blob([recorder.export()], { type: 'application/json' })
 */
export interface Recorder extends Plugin {
  /** The recording as text, for `millrace replay` or for the import of Redux DevTools. */
  export(): string
}

/**
 * Keeps a store's last actions and the state before them. It serialises nothing until `export`, so it can
 * stay on in production.
 * @example
 * const recorder = createRecorder()
 * createStore({ slices, plugins: [recorder], onError: (error) => tracker.capture(error, recorder.export()) })
 */
export function createRecorder(options: RecorderOptions = {}): Recorder {
  const { maxActions = 1000, redact = [] } = options
  checkOptions('createRecorder', options)
  if (!(Number.isInteger(maxActions) || maxActions === Infinity) || maxActions < 1) {
    throw new Error(`createRecorder got ${maxActions} as \`maxActions\`. Pass a whole number from 1 up.`)
  }
  if (!Array.isArray(redact)) throw new Error('createRecorder takes an array of field names as `redact`.')

  // A ring buffer. Once it is full, `oldest` is the index of the oldest step.
  let steps: RecordedStep[] = []
  let oldest = 0
  let initialState: unknown
  let lastState: unknown
  let isInUse = false
  // Reducer errors are reported at once, but `onAction` calls are queued. An error waits here until the actions
  // before it have been recorded.
  let pendingThrows: RecordedStep[] = []

  function startFrom(state: unknown): void {
    steps = []
    oldest = 0
    initialState = lastState = state
  }

  function addStep(step: RecordedStep): void {
    lastState = step.state
    if (steps.length < maxActions) return void steps.push(step)
    initialState = steps[oldest]?.state
    steps[oldest] = step
    if (++oldest === maxActions) oldest = 0
  }

  function addThrowsAt(state: unknown): void {
    for (const step of pendingThrows) if (Object.is(step.state, state)) addStep(step)
    pendingThrows = pendingThrows.filter((step) => !Object.is(step.state, state))
  }

  return {
    name: 'recorder',
    connect(host) {
      if (isInUse) throw new Error('This recorder belongs to another store. Call createRecorder for each.')
      isInUse = true
      const noteCause = trackCauses()
      let started = false
      // Of the actions that the reducer has taken, and `onAction` has yet to get. The oldest is first.
      const waiting: [UnknownAction, Snapshot][] = []
      const watch = (action: UnknownAction): void => void waiting.push([action, takeSnapshot(action)])
      const watchers = (): WatchedHistory['watchers'] =>
        (host.getHistory() as WatchedHistory | undefined)?.watchers
      return {
        // It would take the place of an earlier history that is a fallback too, such as the inspector's.
        history: host.getHistory() ? undefined : createPresentOnly(),
        onStart() {
          watchers()?.add(watch)
          if (!started) startFrom(host.getState())
          started = true
        },
        onAction({ action, state, previousState, origin }) {
          noteCause(action)
          // DevTools or `replaceReducer` has changed the state with no action, which no replay could follow.
          if (!started || !Object.is(previousState, lastState)) startFrom(previousState)
          started = true
          if (pendingThrows.length) addThrowsAt(previousState)
          const early = waiting[0]?.[0] === action ? waiting.shift()?.[1] : undefined
          const wasQueued = !early && !Object.is(state, host.getState())
          addStep({
            action,
            state,
            origin,
            time: Date.now(),
            snapshot: early ?? takeSnapshot(action),
            wasQueued,
          })
          if (!pendingThrows.length) return
          addThrowsAt(state)
          // No action is queued, so the states of the remaining errors will never be reached.
          if (Object.is(state, host.getState())) pendingThrows = []
        },
        onReducerError(_, action, origin) {
          const state = host.getState()
          const step = {
            action,
            state,
            origin,
            threw: true,
            time: Date.now(),
            snapshot: takeSnapshot(action),
          }
          if (Object.is(state, lastState)) addStep(step)
          else if (pendingThrows.length < maxActions) pendingThrows.push(step)
        },
        dispose() {
          watchers()?.delete(watch)
          isInUse = false
        },
      }
    },
    export() {
      const newest = pendingThrows.at(-1)
      // The actions before this error are not recorded yet, but its state is enough to reproduce it.
      if (newest) return writeAsDispatched(newest.state, [newest], { redact })
      return writeAsDispatched(initialState, [...steps.slice(oldest), ...steps.slice(0, oldest)], { redact })
    },
  }
}
