import { devtools } from '@millrace/devtools'
import { Subject } from '@millrace/observable'
import {
  createCollection,
  createGroups,
  createSelector,
  createSlice,
  createStore,
  createTask,
  createView,
  selectPath,
} from '@millrace/store'
import { instrument } from '@redux-devtools/instrument'

/**
 * What a framework's test app is made of. Given the props `store`, `kit` and `id`, that app shows:
 * - an `li` for each of `selectIds`, with `shown(id, title)` by `titleOf(id)`;
 * - `#probe`: the title by `titleOf(id)`, then by an inline plain selector that reads the prop;
 * - `#fresh`: the count, through a selector that makes a new object;
 * - `#count`: the count, on a button that dispatches `raised`, with a child that calls `onMount(dispatch)` early;
 * - `#task`: the status and value of `save`, on a button that runs it with 'draft';
 * - `#stream`: the latest of `streams[id]`, or else 'nothing'.
 */
export function createKit({ rows = 3, indexed = true, windowed = false } = {}) {
  const table = createCollection()
  const answers = []
  const save = createTask('save', {
    run: (text) => new Promise((resolve) => answers.push(() => resolve(`${text}!`))),
  })
  const load = createTask('load', { run: async (title) => ({ id: 0, title }) })
  const slice = createSlice({
    name: 'app',
    initialState: table.getInitialState(
      { count: 0 },
      Array.from({ length: rows }, (_, id) => ({ id, title: `Row ${id}` })),
    ),
    reducers: { set: table.setOne, removed: table.removeOne, raised: (state) => void state.count++ },
    extraReducers: (builder) => builder.addCase(load.fulfilled, table.setOne),
  })
  const all = table.getSelectors(slice.selectSlice)
  const { byId } = all
  const newestFirst = createView(all, { where: (row) => !row.hidden, sortComparer: (a, b) => b.id - a.id })
  const byParity = createGroups(newestFirst, (row) => row.id % 2)
  const titles = []

  const kit = {
    ...slice.actions,
    slice,
    save,
    load,
    answers,
    /** A getter, so that a component which reads it in each render writes the view's selector inline. */
    get selectIds() {
      return windowed ? byParity.get(0).selectRange(0, 3) : all.selectIds
    },
    selectCount: selectPath(slice.selectSlice, 'count'),
    plainTitle: (state, id) => table.getOne(state.app, id).title,
    /** It assumes that its record exists. */
    titleOf: (id) =>
      (titles[id] ??= indexed
        ? createSelector([byId(id)], (row) => row.title)
        : (state) => kit.plainTitle(state, id)),
    renders: [],
    shown: (id, title) => kit.renders.push(id) && title,
    onMount() {},
    streams: [new Subject(), new Subject(), new Subject()],
    errors: [],
    subscriptions: 0,
    notified: 0,
    createStore(options) {
      const store = createStore({
        slices: [slice],
        effects: [save, load],
        plugins: [devtools({ spareEngine: instrument() })],
        onError: (error) => kit.errors.push(error),
        ...options,
      })
      const subscribe = (listener, selector) => {
        const leave = store.subscribe(() => ++kit.notified && listener(), selector)
        kit.subscriptions++
        return () => kit.subscriptions-- && leave()
      }
      return { ...store, subscribe }
    },
  }
  return kit
}
