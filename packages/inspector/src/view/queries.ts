import type { EntrySummary } from '@millrace/query'
import { preview } from '@millrace/recording'
import { el, hint } from './dom.ts'

const MAX_ROWS = 200
const COLUMNS = ['Entry', 'Status', 'Age', 'Observers', 'Data']

function describeAge({ age, isPreloaded }: EntrySummary): string {
  if (age === undefined) return isPreloaded ? 'preloaded' : ''
  const seconds = Math.max(Math.floor(age / 1000), 0)
  if (seconds < 60) return `${seconds} s`
  return seconds < 3600 ? `${Math.floor(seconds / 60)} min` : `${Math.floor(seconds / 3600)} h`
}

function cellsOf(entry: EntrySummary): string[] {
  const { key, status, isFetching, isPaused, isInvalid, observers, error, data } = entry
  const note = isFetching ? status !== 'pending' && 'fetching' : isPaused ? 'paused' : isInvalid && 'invalid'
  const content = error ? error.message : status === 'fulfilled' ? preview(data, 120) : ''
  return [key, note ? `${status} · ${note}` : status, describeAge(entry), `${observers}`, content]
}

/** The texts of the table, which tell whether it must be drawn again. Observed entries come first. */
export function queryRows(entries: EntrySummary[]): string[][] {
  return entries
    .toSorted((a, b) => Number(!a.observers) - Number(!b.observers))
    .slice(0, MAX_ROWS)
    .map(cellsOf)
}

export function queryTable(rows: string[][], total: number): HTMLElement[] {
  if (!total) return [hint('The query cache has no entries.')]
  const body = rows.map((cells) =>
    el(
      'tr',
      { 'data-status': cells[1]?.split(' ')[0] ?? '' },
      ...cells.map((text) => el('td', { title: text }, text)),
    ),
  )
  const head = el('tr', {}, ...COLUMNS.map((name) => el('th', { scope: 'col' }, name)))
  return [
    el('table', { class: 'queries' }, el('thead', {}, head), el('tbody', {}, ...body)),
    ...(total > rows.length ? [hint(`These are the first ${rows.length} of ${total} entries.`)] : []),
  ]
}
