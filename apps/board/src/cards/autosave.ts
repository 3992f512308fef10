import { createAction, createEffect } from 'millrace'
import { debounce, EMPTY, groupBy, merge, mergeMap, of, timer } from 'millrace/observable'
import { byId } from './cards.ts'
import { write } from './write.ts'

const QUIET_TIME = 600

export const titleTyped = createAction<{ id: string; title: string }>('cards/titleTyped')
export const editorClosed = createAction('cards/editorClosed')

/** Saves each card's title once typing pauses, or at once when its editor closes. */
export const autosave = createEffect('cards/autosave', ({ on, getState }) =>
  on(titleTyped).pipe(
    groupBy(({ payload }) => payload.id),
    mergeMap((typing) => typing.pipe(debounce(() => merge(timer(QUIET_TIME), on(editorClosed))))),
    mergeMap(({ payload }) => {
      const card = byId(payload.id)(getState())
      const title = payload.title.trim()
      return card && title && title !== card.title
        ? of(write({ kind: 'update', card, changes: { title } }))
        : EMPTY
    }),
  ),
)
