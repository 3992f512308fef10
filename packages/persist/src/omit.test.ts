import { createSlice, createTask, optimistic } from '@millrace/store'
import { expect, it } from 'vitest'
import { memoryStorage, openApp } from '../test/app.ts'
import { persist } from './index.ts'

const form = createSlice({
  name: 'form',
  initialState: { items: [], draft: '', loading: false },
  reducers: {
    changed: (state, { payload }) => ({ ...state, ...payload }),
    submitted: ({ items, draft, loading }) => ({ items: [...items, draft], draft: '', loading }),
  },
})
const omit = { form: ['draft', 'loading'] }

async function open(storage, options, storeOptions) {
  const app = openApp(storage, { slices: [form], omit, ...options }, storeOptions)
  await app.ready
  return { ...app, form: () => app.store.getState().form }
}

it('stores no omitted field, and writes nothing when only those change', async () => {
  const storage = memoryStorage()
  const app = await open(storage)
  app.send('form/changed', { loading: true, draft: 'secret' })
  await app.flush()
  expect(storage.writes()).toBe(0)
  app.send('form/changed', { items: ['a'] })
  await app.flush()
  expect(storage.items.get('app')).not.toMatch(/secret|loading/)
  expect((await open(storage)).form()).toEqual({ items: ['a'], draft: '', loading: false })
})

it('ignores a field that was stored before it was omitted, and drops it at the next write', async () => {
  const storage = memoryStorage()
  const old = await open(storage, { omit: {} })
  old.send('form/changed', { items: ['a'], loading: true })
  await old.flush()
  const app = await open(storage)
  expect(app.form()).toEqual({ items: ['a'], draft: '', loading: false })
  app.send('form/submitted')
  await app.flush()
  expect(storage.items.get('app')).not.toContain('loading')
})

it('keeps each tab’s own fields, and redoes an action with the fields that it saw', async () => {
  const storage = memoryStorage()
  const [app, other] = [await open(storage), await open(storage)]
  for (const [tab, draft] of [
    [app, 'mine'],
    [other, 'theirs'],
  ]) {
    tab.send('form/changed', { draft })
    tab.send('form/submitted')
  }
  app.send('form/changed', { draft: 'typing', loading: true })
  await other.flush()
  await app.flush()
  expect(app.form()).toEqual({ items: ['theirs', 'mine'], draft: 'typing', loading: true })
})

it('works in a lazy, optimistic slice, and is reset by clear', async () => {
  const storage = memoryStorage()
  const save = createTask('save', { run: () => new Promise(() => {}) })
  const lazy = optimistic(form, (builder) => builder.addCase(save, (state) => void state.items.push('guess')))
  const app = await open(storage, { slices: [], omit: {} }, { effects: [save] })
  app.include(lazy, { omit: omit.form })
  app.store.add({ slices: [lazy] })
  app.store.dispatch(save())
  app.send('form/changed', { items: ['a'], loading: true })
  await app.flush()
  expect(storage.items.get('app')).not.toContain('loading')
  expect((await open(storage)).form()).toEqual({ items: ['a'], draft: '', loading: false })
  await app.clear()
  expect(app.form()).toMatchObject({ items: ['guess'], loading: false })
})

it.each([[['loading']], [{ form: 'loading' }], [{ form: ['draft.text'] }]])('refuses %j', (omit) => {
  expect(() => persist({ key: 'app', storage: undefined, slices: [form], omit })).toThrow(
    'top-level fields by slice name',
  )
})

it('refuses a misspelt slice name, whose fields would be stored', () => {
  expect(() =>
    persist({ key: 'app', storage: undefined, slices: [form], omit: { from: ['draft'] } }),
  ).toThrow('"from" is none')
})

it('still omits the fields of a slice that a hot reload includes again', async () => {
  const storage = memoryStorage()
  const app = await open(storage)
  app.include(form)
  app.send('form/changed', { items: ['a'], draft: 'secret' })
  await app.flush()
  expect(storage.items.get('app')).not.toContain('secret')
})
