import { type FailedTry, failedTriesOf } from '@millrace/store'
import type { Entry } from './timeline.ts'

export const ENDINGS = ['fulfilled', 'rejected', 'cancelled', 'dropped'] as const

/** One request of a task. A time is missing until that moment has come. */
export interface Run {
  task: string
  requestedAt: number
  startedAt?: number
  endedAt?: number
  status: 'waiting' | 'running' | (typeof ENDINGS)[number]
  failedTries: readonly FailedTry[]
  /** The message of the error that rejected it. */
  error?: string
  /** Its newest action in the history. */
  entryId: number
}

/** A pause of this many milliseconds with nothing under way ends a burst. */
const PAUSE = 5000
const LONGEST_BURST = 60_000

/** Derives the runs from the actions, so that it also works on an imported recording, which lacks only the retries. */
export function runsIn(entries: Entry[]): Run[] {
  const runs = new Map<string, Run>()
  for (const { action, time, id } of entries) {
    const { requestId } = Object(action.meta)
    if (typeof requestId !== 'string') continue
    const [, task = action.type, stage] =
      /^(.*)\/(pending|fulfilled|rejected|cancelled|dropped)$/s.exec(action.type) ?? []
    const key = `${task} ${requestId}`
    const run: Run = runs.get(key) ?? {
      task,
      requestedAt: time,
      status: 'waiting',
      failedTries: failedTriesOf(action),
      entryId: id,
    }
    if (stage === 'pending') Object.assign(run, { startedAt: time, status: 'running' })
    else if (stage) Object.assign(run, { endedAt: time, status: stage })
    if (stage === 'rejected') run.error = `${Object(action.error).message}`
    run.entryId = id
    runs.set(key, run)
  }
  return [...runs.values()]
}

/** The stretch of busy time around `moment`, or else the last before it. Open runs last until `now`. */
export function burstAt(runs: Run[], moment: number, now: number): [start: number, end: number] {
  let [start, end] = [-Infinity, -Infinity]
  for (const { requestedAt, endedAt = now } of runs) {
    if (requestedAt > end + PAUSE) {
      if (requestedAt > moment && end > -Infinity) break
      start = requestedAt
    }
    end = Math.max(end, endedAt)
  }
  end = Math.min(end, Math.max(moment + LONGEST_BURST / 2, start + LONGEST_BURST))
  return [Math.max(start, end - LONGEST_BURST), end]
}
