import { shallowEqual } from 'millrace'
import { useDispatch, useQuery, useSelector } from 'millrace/preact'
import { skipToken } from 'millrace/query'
import type { VNode } from 'preact'
import { useLayoutEffect, useState } from 'preact/hooks'
import { MAX_TITLE_LENGTH } from '../../protocol.ts'
import { byId } from '../cards/cards.ts'
import { goToCard } from '../cards/focus.ts'
import { columnNames } from '../cards/places.ts'
import { findCards, search } from './search.ts'
import './search.css'

export function SearchBox(): VNode {
  const { text, words } = useSelector(search.selectSlice)
  const [isOpen, setIsOpen] = useState(false)
  const [active, setActive] = useState(-1)
  const [isEnterPending, setIsEnterPending] = useState(false)
  const { data, error, isPaused, isFetchingNextPage } = useQuery(findCards, (isOpen && words) || skipToken)
  const dispatch = useDispatch()

  const found = data?.pages.flatMap((page) => page.cards) ?? []
  // The server does not know of the moves and deletions that are still in the outbox.
  const places = useSelector((state) => found.map(({ id }) => byId(id)(state)?.column), shallowEqual)
  const options = found.map(({ id, title }, index) => ({
    label: title,
    hint: places[index] ? columnNames[places[index]] : 'Not on the board',
    pick: () => goToCard(id),
  }))
  if (data?.hasNextPage) {
    const label = isFetchingNextPage ? 'Loading…' : 'Show more'
    options.push({ label, hint: '', pick: () => dispatch(findCards.fetchNextPage(words)) })
  }

  function summary(): string {
    const total = data?.pages.at(-1)?.total
    if (isPaused) return 'You are offline. The search will go on when you are back.'
    if (error) return error.message
    if (total === undefined) return 'Searching…'
    if (data?.hasNextPage) return `The first ${found.length} of ${total.toLocaleString('en')} matches`
    return ['No card matches.', '1 match'][total] ?? `${total.toLocaleString('en')} matches`
  }

  function open(): void {
    setIsOpen(true)
    setActive(-1)
    setIsEnterPending(false)
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing) return
    if (event.key === 'Escape' && isOpen) setIsOpen(false)
    else if (!['ArrowDown', 'ArrowUp', 'Enter'].includes(event.key)) return
    else if (!isOpen) open()
    else if (event.key === 'Enter') setIsEnterPending(true)
    else setActive(Math.min(Math.max(active + (event.key === 'ArrowUp' ? -1 : 1), 0), options.length - 1))
    event.preventDefault()
  }

  // Enter may come before the matches do.
  useLayoutEffect(() => {
    if (!isEnterPending || !data) return
    setIsEnterPending(false)
    options[Math.max(active, 0)]?.pick()
  })

  useLayoutEffect(() => {
    document.getElementById(`match-${active}`)?.scrollIntoView({ block: 'nearest' })
  }, [active])

  const isShown = isOpen && text.trim() !== ''
  return (
    <search>
      <input
        type="text"
        enterKeyHint="search"
        autocomplete="off"
        role="combobox"
        aria-label="Search cards"
        aria-controls="matches"
        aria-expanded={isShown}
        aria-activedescendant={options[active] && `match-${active}`}
        placeholder="Search cards"
        maxLength={MAX_TITLE_LENGTH}
        value={text}
        onInput={(event) => {
          open()
          dispatch(search.actions.typed(event.currentTarget.value))
        }}
        onKeyDown={onKeyDown}
        onFocus={open}
        onBlur={() => setIsOpen(false)}
      />
      {/* A press on the list must leave the focus in the box, or the list would close before the click. */}
      <div class="panel found" hidden={!isShown} onMouseDownCapture={(event) => event.preventDefault()}>
        <p class="hint" role="status">
          {summary()}
        </p>
        <div id="matches" class="lines" role="listbox" aria-label="Matches" tabIndex={-1}>
          {options.map(({ label, hint, pick }, index) => (
            // biome-ignore lint/a11y/useKeyWithClickEvents: the box keeps the focus, and handles the keys
            <div
              key={index}
              id={`match-${index}`}
              role="option"
              tabIndex={-1}
              aria-selected={index === active}
              onClick={pick}
            >
              <span>{label}</span>
              <span class="hint">{hint}</span>
            </div>
          ))}
        </div>
      </div>
    </search>
  )
}
