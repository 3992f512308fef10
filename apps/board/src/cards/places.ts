import type { Card, Column } from '../../protocol.ts'
import { byId, columns } from './cards.ts'

export const columnNames: Record<Column, string> = { todo: 'To do', doing: 'Doing', done: 'Done' }

/** The place at `index` among the cards of a column, `except` the one that is on the move. */
export function placeAt(
  state: unknown,
  column: Column,
  index: number,
  except?: string,
): Pick<Card, 'column' | 'position'> {
  const others = columns
    .get(column)
    .selectIds(state)
    .filter((id) => id !== except)
  const at = Math.min(index, others.length)
  const [above, below] = [at - 1, at].map((n) => byId(others[n] ?? '')(state)?.position)
  const low = above ?? (below ?? 1) - 2
  const high = below ?? low + 2
  // Not the exact middle, which another browser may pick too: nothing fits between two equal positions.
  return { column, position: low + (high - low) * (0.4 + Math.random() * 0.2) }
}
