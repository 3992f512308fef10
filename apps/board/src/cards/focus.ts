// Where the keyboard is belongs to the page, so it stays out of the store, and out of time travel.
import { BehaviorSubject } from 'millrace/observable'

/** The card that was last focused, dragged or found. Its column keeps it in the page, however far down it is. */
export const picked$ = new BehaviorSubject('')

let wanted: string | undefined

const handleOf = (card: Element | null | undefined) => card?.querySelector<HTMLElement>('.handle')

/** A card that changes column is a new element, which has to take the focus over. */
export function focusAfterRender(id: string): void {
  wanted = id
  picked$.next(id)
}

export function takeFocusIfWanted(id: string): void {
  if (wanted !== id) return
  wanted = undefined
  const card = document.getElementById(id)
  // The card may have the focus already, and then only an explicit scroll follows it.
  handleOf(card)?.focus()
  card?.scrollIntoView({ block: 'nearest' })
}

export function goToCard(id: string): void {
  focusAfterRender(id)
  if (document.getElementById(id)) takeFocusIfWanted(id)
}

/** For a card that is about to go, and would take the focus with it. */
export function passFocusOn(id: string): void {
  const card = document.getElementById(id)
  const neighbour = handleOf(card?.nextElementSibling ?? card?.previousElementSibling)
  const next = neighbour ?? card?.closest('section')?.querySelector('h2')
  next?.focus({ preventScroll: true })
}
