import { useDispatch, useSelector } from 'millrace/preact'
import type { VNode } from 'preact'
import { MAX_TITLE_LENGTH } from '../../protocol.ts'
import { goToCard } from '../cards/focus.ts'
import { columnNames } from '../cards/places.ts'
import { search } from './search.ts'
import './search.css'

export function SearchBox(): VNode {
  const { query, found, error } = useSelector(search.selectSlice)
  const dispatch = useDispatch()
  const summary = error ?? (found ? (found.length ? '' : 'No card matches.') : 'Searching…')
  return (
    <search>
      <input
        type="search"
        aria-label="Search cards"
        placeholder="Search cards"
        maxLength={MAX_TITLE_LENGTH}
        value={query}
        onInput={(event) => dispatch(search.actions.typed(event.currentTarget.value))}
      />
      {query.trim() && (
        <div class="panel found" aria-live="polite">
          {summary && <p class="hint">{summary}</p>}
          <ul class="lines">
            {found?.map(({ id, title, column }) => (
              <li key={id}>
                {/* Safari gives a clicked button no focus, and the list would close before the click. */}
                <button
                  type="button"
                  onMouseDown={(event) => event.preventDefault()}
                  onClick={() => goToCard(id)}
                >
                  {title}
                </button>
                <span class="hint">{columnNames[column]}</span>
              </li>
            ))}
          </ul>
        </div>
      )}
    </search>
  )
}
