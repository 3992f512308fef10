import { createCollection, createSlice, createStore } from '@millrace/store'
import * as Y from 'yjs'
import { shared, syncWithYjs } from '../src/index.ts'

export const table = createCollection({
  sortComparer: (a, b) =>
    (a.position ?? 0) - (b.position ?? 0) || (`${a.id}` < `${b.id}` ? -1 : +(`${a.id}` > `${b.id}`)),
})

export const createPlainBoard = (options = {}) =>
  createSlice({
    name: 'board',
    initialState: table.getInitialState({ title: 'Untitled', selected: null }),
    reducers: {
      added: table.addOne,
      addedMany: table.addMany,
      replaced: table.setOne,
      loaded: table.setAll,
      edited: table.updateOne,
      removed: table.removeOne,
      emptied: table.removeAll,
      voted: (state, { payload }) =>
        table.editOne(state, payload, (card) => void (card.votes = (card.votes ?? 0) + 1)),
      set: (state, { payload }) => ({ ...state, ...payload }),
      unset: (state, { payload }) => void delete state[payload],
    },
    ...options,
  })

export const createBoard = (sharing = {}, options = {}) =>
  shared(createPlainBoard(options), { collection: table, local: ['selected'], ...sharing })

export const { selectAll, byId } = table.getSelectors((state) => state.board)

/** One user's store, with a document of its own and a log of all that happens to both. */
export function createClient({
  board = createBoard(),
  doc = new Y.Doc(),
  plugins = [],
  others = [],
  ...options
} = {}) {
  const [errors, actions, sent] = [[], [], []]
  const slices = [board, ...others]
  const sync = syncWithYjs({ doc: doc ?? undefined, slices })
  const log = { name: 'log', connect: () => ({ onAction: ({ action }) => actions.push(action) }) }
  doc?.on('update', (update, origin) => origin !== 'network' && sent.push(update))
  const store = createStore({
    slices,
    plugins: [...plugins, sync, log],
    onError: (error) => errors.push(error.message),
    ...options,
  })
  return {
    board,
    doc,
    sync,
    store,
    errors,
    actions,
    sent,
    send: (name, payload) => store.dispatch(board.actions[name](payload)),
    edit: (id, changes) => store.dispatch(board.actions.edited({ id, changes })),
    cards: () => selectAll(store.getState()),
    state: () => store.getState().board,
  }
}

/** Gives each document all that the others have. */
export function exchange(...clients) {
  for (const from of clients)
    for (const to of clients)
      if (from !== to)
        Y.applyUpdate(to.doc, Y.encodeStateAsUpdate(from.doc, Y.encodeStateVector(to.doc)), 'network')
}

/** Passes on each update at once, inside the transaction that made it. */
export function connect(...clients) {
  exchange(...clients)
  for (const from of clients)
    from.doc.on('update', (update) => {
      for (const to of clients) if (to !== from) Y.applyUpdate(to.doc, update, 'network')
    })
  return clients
}

/** Two users who both have the cards "a" and "b", and are not connected. Their logs start empty. */
export function createPair(options = {}, otherOptions = options) {
  const pair = [createClient(options), createClient(otherOptions)]
  pair[0].send('addedMany', [
    { id: 'a', title: 'A' },
    { id: 'b', title: 'B' },
  ])
  exchange(...pair)
  for (const { actions, sent } of pair) actions.length = sent.length = 0
  return pair
}

export const recordsIn = (doc) => doc.getMap('millrace/board/records')
export const fieldsIn = (doc) => doc.getMap('millrace/board/fields')
