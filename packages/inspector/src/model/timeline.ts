import { logWarning } from '@millrace/observable'
import {
  lateSlicesIn,
  lostTypeWarning,
  type Recording,
  type Snapshot,
  sliceNotLoaded,
  takeSnapshot,
  writeAsDispatched,
} from '@millrace/recording'
import type { UnknownAction } from '@millrace/store'
import { ActionCreators as commands, type LiftedState } from '@redux-devtools/instrument'
import type { Journal } from './journal.ts'

type Lifted = LiftedState<unknown, UnknownAction, unknown>
type Performed = Lifted['actionsById'][number]

/** The lifted store of the history engine, whether the extension or the inspector made it. */
export interface Engine {
  getState(): Lifted
  dispatch(command: { type: string }): unknown
  subscribe(listener: () => void): () => void
}

/** An action in the history. The first entry stands for the state before all others. */
export interface Entry {
  id: number
  index: number
  action: UnknownAction
  time: number
  state: unknown
  previousState: unknown
  skipped: boolean
}

export type Mode = 'live' | 'past' | 'skipping' | 'imported'

/** The panel's view of the engine's history, and its time travel commands. */
export interface Timeline {
  subscribe: Engine['subscribe']
  entries(): Entry[]
  /** The index of the entry whose state is displayed. */
  position(): number
  mode(): Mode
  jump(index: number): void
  toggle(id: number): void
  /** Undoes an import and all skips, and jumps to the newest action. */
  toPresent(): void
  export(): string
  /** Displays a recording. Then throws if the recording adds a slice that the page has not loaded. */
  import(recording: Recording): void
}

export function createTimeline(engine: Engine, journal: Journal): Timeline {
  /** While an import is displayed: the app's own history, and the actions that effects have dispatched since. */
  let liveHistory: { committedState: unknown; performed: Performed[] } | undefined
  let newest: Performed | undefined
  let loading = false
  // By entry, since the app may change an action and dispatch that same object again.
  const snapshots = new WeakMap<Performed, Snapshot>()

  function keepSnapshot(performed: Performed): void {
    if (!snapshots.has(performed)) snapshots.set(performed, takeSnapshot(performed.action))
  }

  Object.values(engine.getState().actionsById).forEach(keepSnapshot)
  // The engine calls this as soon as the reducer has run, while `onAction` may have to wait.
  engine.subscribe(() => {
    const { actionsById, nextActionId } = engine.getState()
    const last = actionsById[nextActionId - 1]
    if (last) keepSnapshot(last)
    if (last && last !== newest && nextActionId > 1 && !loading) liveHistory?.performed.push(last)
    newest = last
  })

  function entries(): Entry[] {
    const { stagedActionIds, actionsById, computedStates, skippedActionIds } = engine.getState()
    return stagedActionIds.map((id, index) => ({
      id,
      index,
      action: (actionsById[id] as Performed).action,
      time: (actionsById[id] as Performed).timestamp,
      state: computedStates[index]?.state,
      previousState: computedStates[Math.max(index - 1, 0)]?.state,
      skipped: skippedActionIds.includes(id),
    }))
  }

  function load(committedState: unknown, performed: Performed[]): void {
    const start = { ...engine.getState().actionsById[0], timestamp: performed[0]?.timestamp ?? Date.now() }
    const all = [start as Performed, ...performed]
    const history = {
      ...engine.getState(),
      committedState,
      actionsById: { ...all },
      stagedActionIds: [...all.keys()],
      nextActionId: all.length,
      skippedActionIds: [],
      computedStates: [],
      currentStateIndex: performed.length,
    }
    loading = true
    try {
      engine.dispatch(commands.importState(history))
    } finally {
      loading = false
    }
  }

  function jump(index: number): void {
    const last = engine.getState().stagedActionIds.length - 1
    engine.dispatch(commands.jumpToState(Math.max(0, Math.min(index, last))))
  }

  return {
    entries,
    jump,
    subscribe: engine.subscribe,
    position: () => engine.getState().currentStateIndex,
    toggle: (id) => id && engine.dispatch(commands.toggleAction(id)),
    mode() {
      const { currentStateIndex, stagedActionIds, skippedActionIds } = engine.getState()
      if (liveHistory) return 'imported'
      if (currentStateIndex < stagedActionIds.length - 1) return 'past'
      return skippedActionIds.length ? 'skipping' : 'live'
    },
    toPresent() {
      if (liveHistory) load(liveHistory.committedState, liveHistory.performed)
      liveHistory = undefined
      for (const id of engine.getState().skippedActionIds) engine.dispatch(commands.toggleAction(id))
      jump(Infinity)
    },
    export() {
      const [start, ...rest] = entries()
      const steps = rest.filter(({ skipped }) => !skipped)
      const { actionsById } = engine.getState()
      return writeAsDispatched(
        start?.state,
        steps.map((entry) => ({
          ...entry,
          origin: journal.originOf(entry.action),
          snapshot: snapshots.get(actionsById[entry.id] as Performed),
        })),
      )
    },
    import({ source, initialState, actions, details }) {
      const { committedState, computedStates, stagedActionIds, actionsById } = engine.getState()
      const performed = actions.flatMap((action, index): Performed[] => {
        const { time = index, origin, threw } = details[index] ?? {}
        if (origin) journal.noteAction(action, { ...origin, cause: actions[origin.cause ?? -1] })
        return threw ? [] : [{ type: 'PERFORM_ACTION', action, timestamp: time, stack: undefined }]
      })
      try {
        load(initialState, performed)
      } finally {
        // Also if a reducer has thrown, which a Map that is now `{}` may well cause.
        const imported = [initialState, engine.getState().computedStates.at(-1)?.state]
        const warning =
          source === 'devtools' && lostTypeWarning([committedState, computedStates.at(-1)?.state], imported)
        if (warning) logWarning(warning)
      }
      liveHistory ??= {
        committedState,
        performed: stagedActionIds.slice(1).flatMap((id) => actionsById[id] ?? []),
      }
      const state = Object(engine.getState().computedStates.at(-1)?.state)
      const missing = [...lateSlicesIn(actions)].find((name) => !Object.hasOwn(state, name))
      if (missing !== undefined) throw sliceNotLoaded(missing)
    },
  }
}
