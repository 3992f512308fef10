import { preview } from '@millrace/recording'
import type { Entry } from '../model/timeline.ts'
import { duration, el, hint, styled } from './dom.ts'
import { type Frame, type Part, type Screen, senderOf, titleOf } from './screen.ts'

const ROW = 26
const MAX_SEARCHED_VALUES = 300

const searchTexts = /* @__PURE__ */ new WeakMap<object, string>()

/** The action's first values, breadth first, since a payload may hold 10,000 records. */
function searchText(action: object): string {
  const known = searchTexts.get(action)
  if (known !== undefined) return known
  const values: unknown[] = [action]
  for (const value of values) {
    if (!value || typeof value !== 'object') continue
    values.push(...Object.values(value).slice(0, MAX_SEARCHED_VALUES - values.length))
  }
  const text = values
    .filter((value) => ['string', 'number'].includes(typeof value))
    .join('\n')
    .toLowerCase()
  searchTexts.set(action, text)
  return text
}

/** A virtual list: only the visible rows are in the DOM. */
export function actionList({ timeline, journal, select, act }: Screen): Part {
  const search = el('input', {
    type: 'search',
    placeholder: 'Search actions',
    'aria-label': 'Search actions',
  })
  const rows = el('div', { class: 'rows' })
  const list = el(
    'div',
    { class: 'list', role: 'listbox', tabindex: '0', 'aria-label': 'Actions. Enter jumps, and S skips.' },
    rows,
  )
  const empty = hint('No action matches.')
  let frame: Frame
  let found: Entry[] = []
  let revealed = ''

  function asideOf(action: Entry['action']): string {
    const origin = journal.originOf(action)
    const content = action.payload ?? action.error
    const parts = [
      content !== undefined && preview(content, 80),
      origin?.source === 'effect' && `from ${origin.name}`,
    ]
    return parts.filter(Boolean).join(' ')
  }

  function row(entry: Entry, at: number): HTMLElement {
    const { id, index, action, time, skipped } = entry
    const marks = [
      skipped && 'skipped',
      index > frame.position && 'ahead',
      index === frame.position && 'viewed',
    ]
    const element = el(
      'div',
      {
        id: `action-${id}`,
        role: 'option',
        class: ['row', ...marks.filter(Boolean)].join(' '),
        'aria-selected': `${entry === frame.selected}`,
      },
      el('span', { class: 'type' }, titleOf(entry)),
      el('span', { class: 'aside muted' }, asideOf(action)),
      el(
        'span',
        { class: 'muted' },
        index > 1 ? `+${duration(time - (frame.entries[index - 1]?.time ?? time))}` : '',
      ),
    )
    // Not `click`: in a busy app the row is replaced before the button comes up.
    element.addEventListener('pointerdown', () => select(id))
    return styled(element, { top: `${at * ROW}px` })
  }

  function drawRows(): void {
    const first = Math.max(0, Math.floor(list.scrollTop / ROW) - 4)
    const inSight = found.slice(first, first + Math.ceil(list.clientHeight / ROW) + 8)
    rows.replaceChildren(...inSight.map((entry, n) => row(entry, first + n)))
    if (inSight.includes(frame.selected))
      list.setAttribute('aria-activedescendant', `action-${frame.selected.id}`)
    else list.removeAttribute('aria-activedescendant')
  }

  function draw(next: Frame): void {
    frame = next
    const query = search.value.trim().toLowerCase()
    const matches = ({ action }: Entry): boolean =>
      searchText(action).includes(query) || senderOf(journal.originOf(action)).toLowerCase().includes(query)
    found = query ? frame.entries.filter(matches) : frame.entries
    empty.hidden = found.length > 0
    rows.style.height = `${found.length * ROW}px`
    const top = found.indexOf(frame.selected) * ROW
    const view = `${frame.selected.id} ${list.clientHeight} ${query}`
    if (top >= 0 && revealed !== view) {
      list.scrollTop = Math.min(top, Math.max(list.scrollTop, top + ROW - list.clientHeight))
    }
    revealed = view
    drawRows()
  }

  const jump = (): void => act(() => timeline.jump(frame.selected.index))
  const move = (to: (at: number) => number) => (): void =>
    select(found[Math.max(0, Math.min(to(found.indexOf(frame.selected)), found.length - 1))]?.id)
  const keys: Record<string, () => void> = {
    ArrowUp: move((at) => at - 1),
    ArrowDown: move((at) => at + 1),
    PageUp: move((at) => at - 10),
    PageDown: move((at) => at + 10),
    Home: move(() => 0),
    End: () => select(undefined),
    Enter: jump,
    s: () => act(() => timeline.toggle(frame.selected.id)),
  }
  list.addEventListener('keydown', (event) => {
    const command = event.ctrlKey || event.metaKey ? undefined : keys[event.key.replace(/^S$/, 's')]
    if (command) event.preventDefault()
    command?.()
  })
  list.addEventListener('dblclick', jump)
  list.addEventListener('scroll', drawRows)
  // New actions must not pull the list away from someone who is reading it.
  list.addEventListener('wheel', () => select(frame.selected.id), { passive: true })
  search.addEventListener('input', () => draw(frame))

  return { element: el('div', { class: 'actions' }, search, empty, list), draw }
}
