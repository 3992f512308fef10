// Where the keyboard is belongs to the page, so it stays out of the store, and out of time travel.
import { BehaviorSubject } from 'millrace/observable'

/** The card that was last focused, dragged or found. Its column keeps it in the page, however far down it is. */
export const picked$ = new BehaviorSubject('')

const control = (card: string, within: ParentNode = document) =>
  within.querySelector<HTMLElement>(`${card} :is(.handle, textarea)`)

/** Focuses a card and scrolls to it. Call it after the dispatch, so that it follows the render. */
export function goToCard(id: string): void {
  picked$.next(id)
  queueMicrotask(() => {
    control(`[data-card="${id}"]`)?.focus()
    document.getElementById(id)?.scrollIntoView({ block: 'nearest' })
  })
}

/**
 * A card that changes column is a new element, whether this user, another browser or a rollback has moved it.
 * So when the focused element is removed, this focuses the same card, or its neighbour, or its section.
 */
export function keepFocus(): () => void {
  let last: { element: Element; id?: string; row: HTMLElement | null; section: Element | null } | undefined

  function remember({ target }: Event): void {
    const element = target as Element
    const id = element.closest<HTMLElement>('[data-card]')?.dataset.card
    const from = id && id === last?.id && last.element
    if (from instanceof HTMLTextAreaElement && element instanceof HTMLTextAreaElement)
      element.setSelectionRange(from.selectionStart, from.selectionEnd)
    last = { element, id, row: element.closest('li'), section: element.closest('section') }
  }

  const removals = new MutationObserver(() => {
    if (!last?.section || last.element.isConnected || document.activeElement !== document.body) return
    const index = Number(last.row?.dataset.index)
    const next =
      control(`[data-card="${last.id}"]`) ??
      control(`[data-index="${index}"]`, last.section) ??
      control(`[data-index="${index - 1}"]`, last.section) ??
      last.section.querySelector<HTMLElement>('[tabindex]')
    next?.focus({ preventScroll: true })
  })

  // A click on the background gives the focus up on purpose.
  function forget(): void {
    if (document.activeElement === document.body) last = undefined
  }

  const listening = new AbortController()
  addEventListener('focusin', remember, { signal: listening.signal })
  addEventListener('click', forget, { signal: listening.signal, capture: true })
  removals.observe(document.body, { childList: true, subtree: true })
  return () => {
    listening.abort()
    removals.disconnect()
  }
}
