// Uses each part of the package once. It runs on every engine that has no test runner of its own.

export const expected = {
  outcomes: ['fulfilled', 'rejected', 'cancelled'],
  titles: ['a', 'draft', 'saved', 'bad', 'saved'],
  open: [2, 1],
  restored: 'saved',
  replayed: 'saved',
  debounced: 3,
  resent: ['kept'],
}

export async function tour({ millrace, observable, persistence, recording }, storage) {
  const { createCollection, createSlice, createStore, createTask, createView, optimistic, selectPath } =
    millrace
  const table = createCollection()
  const save = createTask('save', {
    concurrency: 'concat',
    timeout: 10_000,
    run: ({ changes }, { signal }) =>
      new Promise((resolve, reject) => {
        if (changes.title === 'draft') resolve({ id: 1, changes: { title: 'saved' } })
        else if (changes.title) reject(new Error('Refused'))
        else signal.addEventListener('abort', resolve)
      }),
  })
  const cards = optimistic(
    createSlice({
      name: 'cards',
      initialState: table.getInitialState({}, [
        { id: 1, title: 'a' },
        { id: 2, title: 'b' },
      ]),
      reducers: {},
      extraReducers: (builder) => builder.addCase(save.fulfilled, table.updateOne),
    }),
    (builder) => builder.addCase(save, table.updateOne),
  )
  const all = table.getSelectors(cards.selectSlice)
  const selectTitle = selectPath(all.byId(1), 'title')
  const errors = []
  async function open(...plugins) {
    const saving = persistence.persist({ key: 'tour', storage, slices: [cards] })
    const store = createStore({
      slices: [cards],
      effects: [save],
      plugins: [saving, ...plugins],
      onError: (error) => errors.push(error),
    })
    await saving.ready
    return { store, saving }
  }

  const recorder = recording.createRecorder()
  const { store, saving } = await open(recorder)
  const titles = []
  store.select(selectTitle).subscribe((title) => titles.push(title))
  const controller = new AbortController()
  const outcomes = [
    await store.run(save, { id: 1, changes: { title: 'draft' } }),
    await store.run(save, { id: 1, changes: { title: 'bad' } }),
    (await Promise.all([store.run(save, { id: 1, changes: {} }, controller), controller.abort()]))[0],
  ]
  await saving.flush()
  store.dispose()
  const second = await open()
  second.store.dispose()
  const resent = []
  function openOutbox(run) {
    const send = createTask('send', { run })
    const writes = persistence.outbox({ key: 'tour', storage, tasks: [send] })
    const onError = (error) => errors.push(error)
    return { send, writes, store: createStore({ slices: [], effects: [send], plugins: [writes], onError }) }
  }
  const offline = openOutbox(() => Promise.reject(new TypeError('Network request failed')))
  offline.store.dispatch(offline.send('kept'))
  await offline.writes.flush()
  offline.store.dispose()
  const online = openOutbox((text) => resent.push(text))
  await online.writes.ready
  await online.store.settled()
  await online.writes.flush()
  online.store.dispose()
  if (errors.length) throw errors[0]

  const { firstValueFrom, debounceTime, of, concat, NEVER } = observable
  return {
    outcomes: outcomes.map(({ status }) => status),
    titles,
    open: createView(all, { sortComparer: (a, b) => b.id - a.id }).selectIds(store.getState()),
    restored: selectTitle(second.store.getState()),
    replayed: selectTitle(
      recording.replay(recording.readRecording(recorder.export()), { slices: [cards] }).state,
    ),
    resent,
    debounced: await firstValueFrom(concat(of(1, 2, 3), NEVER).pipe(debounceTime(5))),
  }
}
