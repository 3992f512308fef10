import type { Journal } from '../model/journal.ts'
import type { Entry, Timeline } from '../model/timeline.ts'
import { actionList } from './action-list.ts'
import { details } from './details.ts'
import { button, el, setText } from './dom.ts'
import { lanes } from './lanes.ts'
import type { Screen } from './screen.ts'
import { STYLES } from './styles.ts'
import { MODE_NAMES, transport } from './transport.ts'

/** Milliseconds between two frames while actions pour in. */
const FRAME_GAP = 100

export interface Panel {
  refresh(): void
  unmount(): void
}

export function mountPanel(
  timeline: Timeline,
  journal: Journal,
  queriesIn: Screen['queriesIn'],
  startsOpen: boolean,
): Panel {
  let pinned: number | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  const screen: Screen = {
    timeline,
    journal,
    queriesIn,
    refresh,
    select(id) {
      if (id === pinned) return
      pinned = id
      draw()
    },
    act(command) {
      setText(alert, '')
      try {
        command()
      } catch (error) {
        setText(alert, error instanceof Error ? error.message : String(error))
      }
      draw()
    },
  }

  const controls = transport(screen)
  const [list, detail, tasks] = [actionList(screen), details(screen), lanes(screen)]
  const alert = el('div', { class: 'alert', role: 'alert' })
  const follow = button('Follow', () => screen.select(undefined), 'Follow the newest action')
  const opener = button('', () => setOpen(true))
  const closer = button('✕', () => setOpen(false), 'Close the inspector')
  const panel = el(
    'section',
    { class: 'panel', 'aria-label': 'Millrace inspector' },
    el('div', { class: 'bar top' }, controls.element, closer),
    alert,
    el('div', { class: 'columns' }, list.element, detail.element),
    tasks.element,
  )
  list.element.append(follow)
  follow.className = 'follow'
  opener.className = 'opener'
  panel.hidden = !startsOpen

  function setOpen(isOpen: boolean): void {
    panel.hidden = !isOpen
    draw()
    ;(isOpen ? closer : opener).focus()
  }

  function draw(): void {
    clearTimeout(timer)
    timer = undefined
    const mode = timeline.mode()
    const { size } = journal.problems.all
    opener.hidden = !panel.hidden
    opener.dataset.mode = panel.dataset.mode = mode
    const notes = [mode !== 'live' && MODE_NAMES[mode], size && `${size} problem${size > 1 ? 's' : ''}`]
    setText(opener, ['Inspector', ...notes.filter(Boolean)].join(' · '))
    if (panel.hidden) return

    const [entries, position] = [timeline.entries(), timeline.position()]
    const held = entries.find(({ id }) => id === pinned)
    const frame = { entries, position, selected: held ?? (entries[position] as Entry) }
    follow.hidden = !held
    for (const part of [controls, tasks, list, detail]) part.draw(frame)
    // The bar of a running task must grow even when no action is dispatched.
    if (tasks.element.querySelector('[data-status=running], [data-status=waiting]')) refresh()
  }

  function refresh(): void {
    timer ??= setTimeout(draw, FRAME_GAP)
  }

  // The app's own shortcuts must not answer what is typed in here.
  panel.addEventListener('keydown', (event) => {
    event.stopPropagation()
    if (event.key === 'Escape') setOpen(false)
  })

  const host = document.createElement('millrace-inspector')
  const shadow = host.attachShadow({ mode: 'open' })
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(STYLES)
  shadow.adoptedStyleSheets = [sheet]
  shadow.append(opener, panel, el('div', { class: 'room' }))
  // Mounted outside `<body>`, whose children a framework may replace.
  document.documentElement.append(host)
  const unsubscribe = timeline.subscribe(refresh)
  draw()

  return {
    refresh,
    unmount() {
      unsubscribe()
      controls.pause()
      clearTimeout(timer)
      host.remove()
    },
  }
}
