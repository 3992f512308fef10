import type { Origin, UnknownAction } from '@millrace/store'
import type { Change } from '../values/changes.ts'
import type { Snapshot } from '../values/snapshot.ts'

/**
 * When and why an action was dispatched, if the file has that information.
 * @example const senderOf = ({ origin }: ActionDetails) => origin?.name ?? origin?.source
 */
export interface ActionDetails {
  /** Milliseconds since 1970. */
  time?: number
  /** `cause` is the index of the action that it answered, if the recording still has that. */
  origin?: Pick<Origin, 'source' | 'name'> & { cause?: number }
  /** Set if a reducer threw on it, so that it changed nothing. */
  threw?: true
}

/**
 * A value that the recording does not hold as it was.
 * @example const explain = ({ path, kind }: Loss) => `${kind} at ${path} was not recorded`
 */
export interface Loss {
  /** Such as `actions[3].payload.onDone`. */
  path: string
  /** Such as `a function`. */
  kind: string
}

/**
 * What `readRecording` returns.
 * @example const typesIn = (recording: Recording) => recording.actions.map((action) => action.type)
 */
export interface Recording {
  /** The tool that wrote the file. Only Millrace's recordings have the data to detect a divergence. */
  source: 'millrace' | 'devtools'
  /** The state before the first action. Undefined means the reducers' own initial state. */
  initialState: unknown
  /** The actions, without any that were skipped in DevTools. */
  actions: UnknownAction[]
  /** One for each action. */
  details: ActionDetails[]
  /** Whether fields were redacted or values lost, so that a replay may differ from what happened. */
  lossy: boolean
  losses: Loss[]
  /** @internal What each action did to the state. */
  checks: { changes: Change[]; values: unknown[] } | undefined
}

/** An action and what came of it, as given to `writeRecording`. */
export interface RecordedStep {
  action: UnknownAction
  state: unknown
  time: number | undefined
  origin: Origin | undefined
  threw?: boolean
  /** What the action held when it was recorded. */
  snapshot?: Snapshot
  /** Whether later actions were reduced before the snapshot was taken. */
  wasQueued?: boolean
}

/** Version 2 may have patches in its `restored` actions. A file that has none is written as version 1. */
export const FORMAT_VERSION = 2
