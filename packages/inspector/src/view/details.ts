import { preview } from '@millrace/recording'
import { diffLines } from '../model/diff.ts'
import type { Cost } from '../model/journal.ts'
import type { Entry } from '../model/timeline.ts'
import { button, el, hint, setText } from './dom.ts'
import { queryRows, queryTable } from './queries.ts'
import { type Frame, type Part, type Screen, senderOf, titleOf } from './screen.ts'
import { node, valueTree } from './value-tree.ts'

const MAX_DIFFERENCES = 60

function diff({ previousState, state }: Entry, open: Set<string>): HTMLElement[] {
  const found = diffLines(previousState, state, MAX_DIFFERENCES + 1)
  const side = (name: string, value: unknown, path: string): HTMLElement =>
    el('div', { class: name }, node(name, value, open, `${name} ${path}`))
  return [
    ...found
      .slice(0, MAX_DIFFERENCES)
      .map((change) =>
        el(
          'div',
          { class: 'change' },
          el('div', { class: 'key' }, change.path || 'The whole state'),
          'key' in change &&
            el(
              'div',
              { class: 'now' },
              `${preview(change.key, 80)} moved from ${change.from} to ${change.to}`,
            ),
          'before' in change && side('was', change.before, change.path),
          'after' in change && side('now', change.after, change.path),
        ),
      ),
    ...(found.length ? [] : [hint('This action changed nothing.')]),
    ...(found.length > MAX_DIFFERENCES ? [hint(`These are the first ${MAX_DIFFERENCES} changes.`)] : []),
  ]
}

function causes({ journal, select }: Screen, { entries, selected }: Frame): HTMLElement {
  const links = journal.chainTo(selected.action).map((action) => {
    const entry = entries.findLast((other) => other.action === action)
    const sender = senderOf(journal.originOf(action))
    return el(
      'li',
      {},
      entry && entry !== selected ? button(action.type, () => select(entry.id)) : el('b', {}, action.type),
      el('span', { class: 'muted' }, sender && ` sent by ${sender === 'app' ? 'the app' : sender}`),
    )
  })
  return el('ol', { class: 'causes' }, ...links)
}

function problems({ journal, select }: Screen, { entries }: Frame): HTMLElement[] {
  const items = [...journal.problems.all.values()].map(
    ({ subject, verb, count, message, stopped, action }) => {
      const entry = entries.findLast((other) => other.action === action)
      const times = count === 1 ? 'once' : `${count} times`
      return el(
        'div',
        { class: 'change' },
        el('b', {}, subject ?? 'Millrace'),
        ` ${verb} ${times}${action ? ', last on ' : ' '}`,
        action && (entry ? button(action.type, () => select(entry.id)) : action.type),
        stopped && el('span', { class: 'badge' }, 'stopped'),
        el('div', { class: 'was' }, message),
      )
    },
  )
  return items.length ? items : [hint('Nothing has failed or been rejected, and there is no warning.')]
}

/** Browsers round their clock to a tenth of a millisecond. */
const fine = (milliseconds: number): string =>
  milliseconds < 0.05 ? 'under 0.1 ms' : `${milliseconds.toFixed(1)} ms`

function describeCost(cost: Cost | undefined): string {
  if (!cost) return ''
  const { reducers, subscribers, woken } = cost
  const parts = [
    reducers !== undefined && `Reducers took ${fine(reducers)}.`,
    `It notified ${woken.toLocaleString('en')} subscriber${woken === 1 ? '' : 's'}.`,
    `Selectors and subscribers took ${fine(subscribers)}.`,
  ]
  return parts.filter(Boolean).join(' ')
}

/** The selected action from several sides, and the errors so far. */
export function details(screen: Screen): Part {
  const { timeline, journal, select, act } = screen
  const open = { action: new Set(['/payload', '/error']), state: new Set<string>(), diff: new Set<string>() }
  const pages: Record<string, (frame: Frame) => HTMLElement[]> = {
    Diff: ({ selected }) => diff(selected, open.diff),
    Action: ({ selected }) => [valueTree(selected.action, open.action)],
    State: ({ selected }) => [valueTree(selected.state, open.state)],
    Causes: (frame) => [causes(screen, frame)],
    Queries: () => queryTable(queries.rows, queries.total),
    Problems: (frame) => problems(screen, frame),
  }
  let page = 'Diff'
  let frame: Frame
  let queries = { rows: [] as string[][], total: 0 }
  let drawn: unknown[] = []

  const tabs = Object.keys(pages).map((name) => {
    const tab = button(name, () => {
      page = name
      draw(frame)
    })
    return [name, tab] as const
  })
  const title = el('b', { class: 'type' })
  const cost = el('div', { class: 'cost muted' })
  const jump = button('Jump', () => act(() => timeline.jump(frame.selected.index)))
  const skip = button('Skip', () => act(() => timeline.toggle(frame.selected.id)))
  const body = el('div', { class: 'page', tabindex: '0', role: 'group', 'aria-label': 'Details' })
  // The next action must not replace a tree that someone is opening.
  for (const type of ['pointerdown', 'focusin'])
    body.addEventListener(type, () => page === 'Queries' || select(frame.selected.id))

  /** Returns what the table depends on. Ages and observers change with no action, so it asks for the next frame. */
  function readQueries({ state }: Entry): unknown[] {
    const entries = screen.queriesIn(state)
    queries = { rows: queryRows(entries), total: entries.length }
    screen.refresh()
    return [JSON.stringify(queries)]
  }

  function draw(next: Frame): void {
    frame = next
    const { selected } = frame
    const errors = [...journal.problems.all.values()].reduce((sum, { count }) => sum + count, 0)
    for (const [name, tab] of tabs) {
      tab.setAttribute('aria-pressed', `${name === page}`)
      if (name === 'Problems') setText(tab, errors ? `Problems (${journal.problems.all.size})` : name)
    }
    setText(cost, describeCost(selected.index ? journal.costOf(selected.action) : undefined))
    cost.hidden = !cost.textContent
    setText(title, titleOf(selected))
    setText(skip, selected.skipped ? 'Restore' : 'Skip')
    skip.disabled = !selected.index

    const inputs: unknown[] = [page]
    if (page === 'Queries') inputs.push(...readQueries(selected))
    else inputs.push(...(page === 'Problems' ? [errors] : [selected.action, selected.state]))
    if (inputs.every((input, at) => input === drawn[at])) return
    drawn = inputs
    body.replaceChildren(...(pages[page]?.(frame) ?? []))
  }

  const header = el(
    'div',
    { class: 'bar' },
    el('div', { class: 'tabs' }, ...tabs.map(([, tab]) => tab)),
    el('div', { class: 'subject' }, title, jump, skip),
  )
  return { element: el('div', { class: 'details' }, header, body, cost), draw }
}
