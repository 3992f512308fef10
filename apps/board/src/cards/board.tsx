import { useDispatch, useSelector } from 'millrace/preact'
import type { VNode } from 'preact'
import { COLUMNS } from '../../protocol.ts'
import { CardView } from './card-view.tsx'
import { cards, load } from './cards.ts'
import { columnNames } from './column-names.ts'
import { NewCardForm } from './new-card-form.tsx'

export function Board(): VNode {
  const { list, error } = useSelector(cards.selectSlice)
  const dispatch = useDispatch()
  return (
    <>
      {error && (
        <p role="alert">
          {error}{' '}
          <button type="button" onClick={() => dispatch(list ? cards.actions.errorDismissed() : load())}>
            {list ? 'Dismiss' : 'Try again'}
          </button>
        </p>
      )}
      {!list && !error && <p class="hint">Loading the cards…</p>}
      {list && (
        <div class="columns">
          {COLUMNS.map((column) => (
            <section key={column} class="column" aria-label={columnNames[column]}>
              <h2>{columnNames[column]}</h2>
              <ul>
                {list
                  .filter((card) => card.column === column)
                  .map((card) => (
                    <CardView key={card.id} card={card} />
                  ))}
              </ul>
              <NewCardForm column={column} />
            </section>
          ))}
        </div>
      )}
    </>
  )
}
