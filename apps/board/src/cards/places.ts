import type { Card, Column } from '../../protocol.ts'
import { byId, selectColumns } from './cards.ts'

export const columnNames: Record<Column, string> = { todo: 'To do', doing: 'Doing', done: 'Done' }

/** The place at `index` among the cards of a column, `except` the one that is on the move. */
export function placeAt(
  state: unknown,
  column: Column,
  index: number,
  except?: string,
): Pick<Card, 'column' | 'position'> {
  const others = selectColumns(state)[column].filter((id) => id !== except)
  const at = Math.min(index, others.length)
  const [above, below] = [at - 1, at].map((n) => byId(others[n] ?? '')(state)?.position)
  if (above === undefined) return { column, position: (below ?? 1) - 1 }
  return { column, position: below === undefined ? above + 1 : (above + below) / 2 }
}
