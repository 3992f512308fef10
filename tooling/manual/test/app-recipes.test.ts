// @vitest-environment happy-dom
import { createStore, createTask, resetStore } from 'millrace'
import { StoreProvider } from 'millrace/react'
import { createHarness } from 'millrace/testing'
import { act, createElement } from 'react'
import { beforeEach, describe, expect, it, onTestFinished } from 'vitest'
import { filters, readUrl, writeUrl } from '../../../docs/recipes.md/src/filters'
import * as logout from '../../../docs/recipes.md/src/logout'
import { SignUpForm } from '../../../docs/recipes.md/src/SignUpForm'
import { signUp, signUpErrors } from '../../../docs/recipes.md/src/signup'
import { forgetToken, loadCard, store } from '../../../docs/recipes.md/src/token'
import { fakeServer, render } from './page.ts'

describe('token refresh', () => {
  beforeEach(forgetToken)

  it('refreshes once for all requests, also for one whose 401 comes late', async () => {
    const calls = fakeServer()
    const actions = []
    store.action$.subscribe((action) => actions.push(action))
    const outcomes = Promise.all(['a', 'b', 'c'].map((id) => store.run(loadCard, id)))
    await calls[0].answer(401)
    await calls[1].answer(401)
    await calls[3].answer(200, 'new-token')
    await calls[2].answer(401)
    const repeated = calls.slice(4)
    for (const call of repeated) await call.answer(200, { title: call.url.at(-1) })
    expect((await outcomes).map(({ value }) => value.title)).toEqual(['a', 'b', 'c'])
    expect(repeated.map(({ headers }) => headers.Authorization)).toEqual(Array(3).fill('Bearer new-token'))
    expect(JSON.stringify(actions)).not.toContain('new-token')
  })

  it('gives up when the refresh is refused', async () => {
    const calls = fakeServer()
    const outcome = store.run(loadCard, 'a')
    await calls[0].answer(401)
    await calls[1].answer(401)
    expect((await outcome).error).toMatchObject({ message: 'Please log in again.', status: 401 })
    expect(calls).toHaveLength(2)
  })

  it('passes on the status of a refresh that may work later', async () => {
    const calls = fakeServer()
    const outcome = store.run(loadCard, 'a')
    await calls[0].answer(401)
    await calls[1].answer(503)
    expect((await outcome).error.status).toBe(503)
  })

  it('keeps no token that arrives after a log-out', async () => {
    const calls = fakeServer()
    store.run(loadCard, 'a')
    await calls[0].answer(401)
    store.dispatch(resetStore())
    await calls[1].answer(200, 'late-token')
    store.run(loadCard, 'b')
    expect(calls[2].headers.Authorization).toBe('Bearer ')
  })
})

it('log-out leaves only the theme, in the state and the storage, and says so if the server fails', async () => {
  const { store, notes, theme, persistence, logOut } = logout
  const calls = fakeServer()
  const load = createTask('load', { run: () => new Promise(() => {}) })
  store.add({ effects: [load] })
  store.dispatch(notes.actions.added('private'))
  store.dispatch(theme.actions.chosen('dark'))
  await persistence.flush()
  expect(localStorage.getItem('app')).toContain('private')

  const open = store.run(load)
  const done = logOut()
  await calls[0].answer(200)
  await done
  expect([store.getState(), await open]).toEqual([{ notes: [], theme: 'dark' }, { status: 'cancelled' }])
  expect(localStorage.getItem('app')).toContain('dark')
  expect(localStorage.getItem('app')).not.toContain('private')

  const refused = logOut()
  calls[1].answer(500)
  await expect(refused).rejects.toThrow('not ended')
})

it('the form shows each field’s error, then a failure of the server, and keeps what was typed', async () => {
  const calls = fakeServer()
  const store = createStore({ slices: [signUpErrors], effects: [signUp] })
  const page = await render(createElement(StoreProvider, { store }, createElement(SignUpForm)))
  const alerts = () => [...page.querySelectorAll('[role=alert]')].map((alert) => alert.textContent)
  const submit = () => act(async () => page.querySelector('button').click())
  page.querySelector('[name=email]').value = 'ada'
  page.querySelector('[name=password]').value = 'waterwheel'

  await submit()
  await submit()
  await act(() => calls[0].answer(422, { email: 'It needs an @.', password: 'It needs a digit.' }))
  expect([alerts(), calls.length]).toEqual([['It needs an @.', 'It needs a digit.', ''], 1])
  await submit()
  await act(() => calls[1].answer(500))
  expect(alerts()).toEqual(['', '', 'The server answered 500.'])
  await submit()
  await act(() => calls[2].answer(201))
  expect([page.textContent, calls[2].body]).toEqual(['Welcome!', '{"email":"ada","password":"waterwheel"}'])
})

it('filters come from the URL, go into it after a pause, and follow the Back button', async () => {
  history.replaceState(null, '', '/?page=2&search=mill&status=nonsense')
  const { store, advance, dispose } = createHarness({ slices: [filters], effects: [readUrl, writeUrl] })
  onTestFinished(dispose)
  expect(store.getState().filters).toEqual({ search: 'mill', status: 'all' })

  const entries = history.length
  for (const change of [{ search: 'a' }, { search: 'a&b' }, { status: 'done' }])
    store.dispatch(filters.actions.changed(change))
  await advance(300)
  expect([location.search, history.length]).toEqual(['?page=2&search=a%26b&status=done', entries + 1])

  history.replaceState(null, '', '/?status=open')
  window.dispatchEvent(new Event('popstate'))
  await advance(300)
  expect([store.getState().filters, history.length]).toEqual([{ search: '', status: 'open' }, entries + 1])
})
