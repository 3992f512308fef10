import type { EntrySummary } from '@millrace/query'
import type { Origin } from '@millrace/store'
import type { Journal } from '../model/journal.ts'
import type { Entry, Timeline } from '../model/timeline.ts'

/** What the parts of the panel share. */
export interface Screen {
  timeline: Timeline
  journal: Journal
  /** The entries of the query cache in a state, with their present observers. */
  queriesIn(state: unknown): EntrySummary[]
  /** Draws again soon, for a part that changes with time. */
  refresh(): void
  /** Pins the selection to an entry. With undefined, the selection follows the displayed state. */
  select(id: number | undefined): void
  /** Runs a command, shows what it throws, and draws the result. */
  act(command: () => void): void
}

/** What one frame shows. */
export interface Frame {
  entries: Entry[]
  selected: Entry
  position: number
}

export interface Part {
  element: HTMLElement
  draw(frame: Frame): void
}

export function senderOf(origin: Origin | undefined): string {
  return origin?.name ? `${origin.source} ${origin.name}` : (origin?.source ?? '')
}

export const titleOf = ({ index, action }: Entry): string => (index ? action.type : 'Initial state')
