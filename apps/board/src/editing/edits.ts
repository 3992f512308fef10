import { createEffect, createSelector, createSlice, type PayloadAction, selectPath } from 'millrace'
import {
  debounceTime,
  distinctUntilChanged,
  EMPTY,
  filter,
  groupBy,
  map,
  merge,
  mergeMap,
  of,
} from 'millrace/observable'
import type { Card } from '../../protocol.ts'
import { byId, selectHasLoaded } from '../cards/cards.ts'
import { renameCard } from '../cards/writes.ts'

export interface Edit {
  /** The card as it was when its editor opened. */
  original: Card
  text: string
  /** The last title that went to the outbox, or else the original one. */
  saved: string
}

/** The open editors, by card. They are stored, so that their text outlasts a reload, and their card too. */
export const edits = createSlice({
  name: 'edits',
  initialState: {} as Record<string, Edit>,
  reducers: {
    opened(state, { payload: card }: PayloadAction<Card>) {
      state[card.id] = { original: card, text: card.title, saved: card.title }
    },
    typed(state, { payload }: PayloadAction<{ id: string; text: string }>) {
      const edit = state[payload.id]
      if (edit) edit.text = payload.text
    },
    closed(state, { payload: id }: PayloadAction<string>) {
      delete state[id]
    },
  },
  extraReducers: (builder) =>
    builder.addCase(renameCard, (state, { payload }) => {
      const edit = state[payload.id]
      if (edit) edit.saved = payload.title
    }),
})

export const selectEdit = (id: string) => selectPath(edits.selectSlice, id)
export const selectEditedIds = createSelector([edits.selectSlice], (all) => Object.keys(all))

/** The title to save, if the user has typed a new one. */
export function newTitleOf({ text, saved }: Edit): string | undefined {
  const title = text.trim()
  return title && title !== saved ? title : undefined
}

/** Saves each card's title once typing pauses. */
export const autosave = createEffect('edits/autosave', ({ on, state$, getState }) =>
  merge(
    on(edits.actions.typed).pipe(map(({ payload }) => payload.id)),
    // A reload or an expired session may have come before the pause, so look again once the cards have loaded.
    state$.pipe(
      map(selectHasLoaded),
      distinctUntilChanged(),
      filter(Boolean),
      mergeMap(() => selectEditedIds(getState())),
    ),
  ).pipe(
    groupBy((id) => id),
    mergeMap((typing) => typing.pipe(debounceTime(600))),
    mergeMap((id) => {
      const [card, edit] = [byId(id)(getState()), selectEdit(id)(getState())]
      const title = edit && newTitleOf(edit)
      return card && title ? of(renameCard({ ...card, title })) : EMPTY
    }),
  ),
)
