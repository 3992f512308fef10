import { map, tap } from '@millrace/observable'
import { describe, expect, it } from 'vitest'
import { collect, fail, microtasks, watchedStore } from '../../test/fixtures.ts'
import { createAction, createEffect, createTask } from '../index.ts'

const form = Object.freeze({ name: 'demo', password: 'hunter2' })
const masked = { name: 'demo', password: '[secret]' }
const submitted = createAction('submitted', { secret: ['password'] })

const middlewares = {
  'no middleware': (next) => next,
  'a shallow copy': (next) => (action) => next({ ...action }),
  'a deep copy': (next) => (action) => next(structuredClone(action)),
  'a delay': (next) => async (action) => next(await action),
}

/** A store in which everything that must not see a secret writes down what it sees. */
function leakyStore(effects, link = (next) => next) {
  const seen = []
  const spy = () => (next) => (action) => {
    seen.push(action)
    return next(action)
  }
  const watched = watchedStore({
    reducer: (log = [], action) => [...log, action],
    effects,
    middleware: [spy, () => link, spy],
  })
  const actions = collect(watched.store.action$)
  const everything = () =>
    JSON.stringify([seen, actions, watched.store.getState(), watched.transitions, watched.errors])
  return { ...watched, everything }
}

const listen = (heard) =>
  createEffect('listen', ({ on }) => on(submitted, 'login').pipe(tap(({ payload }) => heard.push(payload))), {
    dispatch: false,
  })

describe.each(Object.entries(middlewares))('through %s', (_, link) => {
  it('an action’s secret reaches effects only', async () => {
    const heard = []
    const failing = createEffect('failing', ({ on }) => on(submitted).pipe(map(() => fail('no'))))
    const { store, everything, errors } = leakyStore([listen(heard), failing], link)
    store.dispatch(submitted(form))
    await microtasks()
    expect(heard).toEqual([form])
    expect(errors[0].action.payload).toEqual(masked)
    expect(everything()).not.toContain('hunter2')
  })

  it('a task’s secret reaches its run only', async () => {
    const heard = []
    const login = createTask('login', { secret: ['password'], run: ({ password }) => password === 'hunter2' })
    const { store, everything, transitions } = leakyStore([login, listen(heard)], link)
    expect(await store.run(login, form)).toEqual({ status: 'fulfilled', value: true })
    store.dispatch(login(form))
    await microtasks()
    expect(transitions.at(-1).action).toMatchObject({ payload: true, meta: { arg: masked } })
    expect(heard).toEqual([masked, masked])
    expect(everything()).not.toContain('hunter2')
  })
})

it('masks an action that was written by hand', () => {
  const heard = []
  const { store, everything } = leakyStore([listen(heard)])
  store.dispatch({ type: 'submitted', payload: form })
  expect(heard).toEqual([form])
  expect(everything()).not.toContain('hunter2')
})

it('masks an action that nothing listens for, and one that a middleware makes', () => {
  const { store, types, transitions } = watchedStore({
    middleware: [() => (next) => (action) => next(action.type === 'swap' ? submitted(form) : action)],
  })
  store.dispatch({ ...submitted(form), meta: 1 })
  store.dispatch({ type: 'swap' })
  expect(types()).toEqual(['submitted', 'submitted'])
  expect(transitions.map(({ action }) => action.payload)).toEqual([masked, masked])
})

it('masks a secret payload that an effect or a task passes on', () => {
  const forward = createEffect('forward', ({ on }) =>
    on(submitted).pipe(map(({ payload }) => ({ type: 'login', payload }))),
  )
  const login = createTask('login', { secret: ['password'], run: (payload) => payload })
  const { store, everything, types } = leakyStore([forward, login])
  store.dispatch(submitted(form))
  expect(types()).toContain('login/fulfilled')
  expect(everything()).not.toContain('hunter2')
})

it('masks a payload that was copied by hand, whoever listens', () => {
  const { store, everything } = leakyStore([])
  store.dispatch({ ...submitted(form), payload: { ...form, more: 1 } })
  expect(everything()).not.toContain('hunter2')
})

it('keeps the secrets of both when a payload goes from one creator to another', () => {
  const entered = createAction('entered', { secret: ['password', 'code'] })
  const login = createTask('login', { secret: ['password'], run: ({ code }) => code === 'open sesame' })
  const forward = createEffect('forward', ({ on }) => on(entered).pipe(map(({ payload }) => login(payload))))
  const { store, everything, transitions } = leakyStore([login, forward])
  store.dispatch(entered({ ...form, code: 'open sesame' }))
  expect(transitions.at(-1).action.payload).toBe(true)
  expect(everything()).not.toContain('sesame')
})

it('rejects a masked request rather than send the mask to the server', () => {
  const login = createTask('login', { secret: ['password'], run: () => fail('ran') })
  const { store, transitions } = watchedStore({ effects: [login] })
  for (const request of [login(masked), { type: 'login', payload: masked }]) {
    store.dispatch(request)
    expect(transitions.at(-1).action.error.message).toMatch(/mask in place of its secret "password"/)
  }
})
