import { catchError, delay, from, map, mergeMap, of, switchMap, tap } from '@millrace/observable'
import { describe, expect, it } from 'vitest'
import { fail, microtasks, warnings, watchedStore } from '../../test/fixtures.ts'
import { createAction, createEffect, createTask } from '../index.ts'

const password = 'hunter 2"&'

/** A store whose state is the log of its actions. */
function loggingStore(...effects) {
  const watched = watchedStore({ reducer: (log = [], action) => [...log, action], effects })
  const errorTexts = () =>
    watched.errors.map(({ error }) => [error.message, error.stack, error.cause?.message])
  return { ...watched, everything: () => JSON.stringify([watched.transitions, errorTexts()]) }
}

const echo = (type, secret) => createTask(type, { secret, run: (payload) => void seen.push(payload) })
const seen = []

describe('a path in `secret`', () => {
  it.each([
    ['user.password', { user: { name: 'demo', password } }, { user: { name: 'demo', password: '[secret]' } }],
    ['users.password', { users: [{ password }, {}] }, { users: [{ password: '[secret]' }, {}] }],
    ['users.1', { users: ['a', password] }, { users: ['a', '[secret]'] }],
    ['password', [{ password }], [{ password: '[secret]' }]],
    ['a.b', { 'a.b': password }, { 'a.b': '[secret]' }],
    ['user', { user: { password } }, { user: '[secret]' }],
  ])('masks %s, and `run` gets the value', async (path, payload, masked) => {
    const said = warnings()
    const login = echo('login', [path])
    const { store, transitions, everything } = loggingStore(login)
    const given = structuredClone(payload)
    await store.run(login, payload)
    expect(transitions[0].action.payload).toEqual(masked)
    expect([seen.at(-1), payload]).toEqual([given, given])
    expect(everything()).not.toContain('hunter')
    expect(said).toEqual([])
    expect((await store.run(login, masked)).error.message).toContain(`its secret "${path}"`)
  })

  it.each([
    [/its payload is a string/, ['password'], password],
    [/its payload is an instance of FormData/, ['password'], new FormData()],
    [/"form" is an instance of Map/, ['form.password'], { form: new Map() }],
    [/Write secret: \['user.password'\]/, ['password'], { user: { password } }],
  ])('is warned of where it masks nothing: %s', (text, secret, payload) => {
    const said = warnings()
    createAction('entered', { secret })(payload)
    expect(said).toEqual([expect.stringMatching(text)])
  })
})

describe('an action with a secret inside another', () => {
  const login = echo('nested/login', ['password'])
  const queued = createAction('queued')

  it.each([
    ['as the payload', (request) => queued(request), ({ payload }) => payload],
    ['in a list', (request) => queued({ actions: [request] }), ({ payload }) => payload.actions[0]],
    ['in `meta`', (request) => ({ type: 'queued', meta: { next: request } }), ({ meta }) => meta.next],
    ['as a copy', (request) => queued(structuredClone(request)), ({ payload }) => payload],
  ])('is masked %s, and still runs from an effect or from the state', (_, wrap, unwrap) => {
    const { store, everything } = loggingStore(
      login,
      createEffect('now', ({ on }) => on(queued).pipe(map(unwrap))),
    )
    seen.length = 0
    store.dispatch(wrap(login({ password })))
    store.dispatch(unwrap(store.getState().find(queued.match)))
    expect(seen).toEqual([{ password }, { password }])
    expect(everything()).not.toContain('hunter')
  })

  it('reaches the `run` of a task that is given the secret payload as a field', () => {
    const entered = createAction('entered', { secret: ['password'] })
    const send = echo('send')
    const forward = createEffect('forward', ({ on }) =>
      on(entered).pipe(map(({ payload }) => send({ form: payload }))),
    )
    const { store, everything } = loggingStore(send, forward)
    store.dispatch(entered({ password }))
    expect(seen.at(-1)).toEqual({ form: { password } })
    expect(everything()).not.toContain('hunter')
  })

  it('is warned of where it lies too deep to be found', () => {
    const said = warnings()
    loggingStore().store.dispatch(queued([...Array(2000).fill(0), login({ password })]))
    expect(said).toEqual([expect.stringContaining('"queued" holds a secret at action.payload[2000].payload')])
  })

  it('leaves a payload with a cycle and no secret as it is', () => {
    const payload = { list: [] }
    payload.list.push(payload, payload)
    expect(watchedStore().store.dispatch(queued(payload)).payload).toBe(payload)
  })
})

describe('an error that quotes a secret', () => {
  it.each([
    ['as it is', password],
    ['as JSON', JSON.stringify(password).slice(1, -1)],
    ['in a URL', encodeURIComponent(password)],
    ['in a form', `${new URLSearchParams({ p: password })}`.slice(2)],
  ])('is masked in the rejected action: %s', async (_, quoted) => {
    const login = createTask('login', { secret: ['user.password'], run: () => fail(`Bad: ${quoted}.`) })
    const { store, transitions } = loggingStore(login)
    await store.run(login, { user: { password } })
    expect(transitions.at(-1).action.error.message).toBe('Bad: [secret].')
  })

  it('is masked in the value of rejectWithValue', async () => {
    const login = createTask('login', {
      secret: ['password'],
      run: (form, { rejectWithValue }) => rejectWithValue({ errors: [`${form.password} is weak`] }),
    })
    const { store, transitions } = loggingStore(login)
    await store.run(login, { password })
    expect(transitions.at(-1).action.payload).toEqual({ errors: ['[secret] is weak'] })
  })

  it.each([Error, DOMException])('is masked in what an effect throws later: %o', async (Kind) => {
    const entered = createAction('entered', { secret: ['password'] })
    const failing = createEffect('failing', ({ on }) =>
      on(entered).pipe(switchMap(({ payload }) => Promise.reject(new Kind(`Bad: ${payload.password}`)))),
    )
    const { store, errors, everything } = loggingStore(failing)
    store.dispatch(entered({ password }))
    await microtasks()
    expect(errors[0].error.message).toBe('Bad: [secret]')
    expect(everything()).not.toContain('hunter')
  })
})

it('warns of a secret that is copied into a result or into another action', async () => {
  const said = warnings()
  const entered = createAction('entered', { secret: ['password'] })
  const login = createTask('login', { secret: ['password'], run: (form) => ({ user: { ...form } }) })
  const copy = createEffect('copy', ({ on }) =>
    on(entered).pipe(map(({ payload }) => ({ type: 'kept', text: payload.password }))),
  )
  const { store } = loggingStore(login, copy)
  await store.run(login, { password })
  store.dispatch(entered({ password }))
  expect(said).toEqual([
    expect.stringContaining('"login/fulfilled" holds a secret at action.payload.user.password'),
    expect.stringContaining('"kept" holds a secret at action.text'),
  ])
})

it('masks the payload that `prepare` makes', () => {
  const heard = []
  const entered = createAction('entered', (name, password) => ({ payload: { name, password } }), {
    secret: ['password'],
  })
  const listen = createEffect(
    'listen',
    ({ on }) => on(entered).pipe(tap(({ payload }) => heard.push(payload))),
    { dispatch: false },
  )
  const { store, everything } = loggingStore(listen)
  store.dispatch(entered('demo', password))
  expect(heard).toEqual([{ name: 'demo', password }])
  expect(everything()).not.toContain('hunter')
})

describe('an effect that answers later', () => {
  const entered = createAction('entered', { secret: ['password'] })
  const refuse = async ({ payload }) => Promise.reject(new Error(`Bad: ${payload.password}`))

  it.each([
    [
      'quotes',
      switchMap((action) =>
        from(refuse(action)).pipe(catchError((e) => of({ type: 'kept', text: e.message }))),
      ),
    ],
    ['copies', switchMap(({ payload }) => of({ type: 'kept', text: payload.password }).pipe(delay(0)))],
  ])('is warned of if it %s the secret', async (_, answer) => {
    const said = warnings()
    loggingStore(createEffect('late', ({ on }) => on(entered).pipe(answer))).store.dispatch(
      entered({ password }),
    )
    await expect.poll(() => said).toEqual([expect.stringContaining('"kept" holds a secret at action.text')])
  })

  it('is not warned of for a short secret inside a word', async () => {
    const said = warnings()
    const answer = createEffect('late', ({ on }) =>
      on(entered).pipe(map(() => ({ type: 'kept', text: 'cards' }))),
    )
    loggingStore(answer).store.dispatch(entered({ password: 'card' }))
    expect(said).toEqual([])
  })

  it('has the secret of an older request masked in its error', async () => {
    const { store, errors } = loggingStore(
      createEffect('late', ({ on }) => on(entered).pipe(mergeMap(refuse))),
    )
    for (const text of [password, 'another']) store.dispatch(entered({ password: text }))
    await microtasks()
    expect(errors[0].error.message).toBe('Bad: [secret]')
  })
})

it('leaves the code of an error alone, unless it is the secret', async () => {
  const run = ({ code }) => Promise.reject(Object.assign(new Error('card refused'), { code }))
  const pay = createTask('pay', { secret: ['password'], run })
  const { store, transitions } = loggingStore(pay)
  await store.run(pay, { password: 'card', code: 'card_declined' })
  expect(transitions.at(-1).action.error).toMatchObject({
    message: '[secret] refused',
    code: 'card_declined',
  })
  warnings()
  await store.run(pay, { password: 'card', code: 'card' })
  expect(transitions.at(-1).action.error.code).toBe('[secret]')
})

it('takes actions that cannot be searched, once a secret is defined', () => {
  createAction('entered', { secret: ['password'] })
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  const cycle = { type: 'cycle' }
  cycle.origin = cycle
  const getter = Object.defineProperty({}, 'value', { enumerable: true, get: () => fail('not ready') })
  const { store } = watchedStore()
  for (const action of [cycle, { type: 'getter', payload: getter }, { type: 'draft', payload: { proxy } }])
    expect(store.dispatch(action)).toBe(action)
})
