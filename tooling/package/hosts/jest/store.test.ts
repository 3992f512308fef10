import { createCollection, createSlice, createStore, createTask, type TaskContext } from 'millrace'
import { debounceTime } from 'millrace/observable'
import { persist } from 'millrace/persist'
import { createRecorder, readRecording, replay } from 'millrace/replay'
import { createHarness, TestScheduler } from 'millrace/testing'

const table = createCollection<{ id: number; due: Date }>()
const load = createTask('load', {
  run: async (id: number, { dependencies }: TaskContext<unknown, { wait(): Promise<void> }>) => {
    await dependencies.wait()
    return { id, due: new Date(0) }
  },
})
const cards = createSlice({
  name: 'cards',
  initialState: table.getInitialState(),
  reducers: { added: table.addOne },
  extraReducers: (builder) => builder.addCase(load.fulfilled, table.addOne),
})
const { selectAll } = table.getSelectors(cards.selectSlice)

it('runs a task on virtual time, and replays it', async () => {
  const recorder = createRecorder()
  const { store, timeline, runAll, dispose } = createHarness({
    slices: [cards],
    effects: [load],
    plugins: [recorder],
    dependencies: (clock) => ({ wait: () => clock.sleep(5000) }),
  })
  store.dispatch(load(7))
  await runAll()
  expect(timeline.at(-1)).toEqual([5000, 'load/fulfilled'])
  const { state } = replay(readRecording(recorder.export()), { slices: [cards] })
  expect(selectAll(state)).toEqual([{ id: 7, due: new Date(0) }])
  dispose()
})

it('persists', async () => {
  const items = new Map<string, string>()
  const storage = {
    getItem: (key: string) => items.get(key),
    setItem: items.set.bind(items),
    removeItem() {},
  }
  async function open() {
    const persistence = persist({ key: 'app', storage, slices: [cards] })
    const store = createStore({ slices: [cards], plugins: [persistence] })
    await persistence.ready
    return { store, persistence }
  }
  const first = await open()
  first.store.dispatch(cards.actions.added({ id: 1, due: new Date(5) }))
  await first.persistence.flush()
  const second = await open()
  expect(selectAll(second.store.getState())).toEqual([{ id: 1, due: new Date(5) }])
  for (const { store } of [first, second]) store.dispose()
})

it('runs marbles', () => {
  new TestScheduler((actual, expected) => expect(actual).toEqual(expected)).run(
    ({ cold, expectObservable }) => {
      expectObservable(cold('ab 9ms |').pipe(debounceTime(3))).toBe('4ms b 6ms |')
    },
  )
})
