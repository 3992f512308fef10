// @vitest-environment happy-dom
import { createCollection, createEffect, createSlice, createStore, createTask } from '@millrace/store'
import * as toolkit from '@reduxjs/toolkit'
import { createApi } from '@reduxjs/toolkit/query/react'
import { act, createElement as h } from 'react'
import { createRoot } from 'react-dom/client'
import { Provider, useDispatch, useSelector } from 'react-redux'
import { createEpicMiddleware, ofType } from 'redux-observable'
import createSagaMiddleware from 'redux-saga'
import { put, select, takeEvery } from 'redux-saga/effects'
import { thunk } from 'redux-thunk'
import { createSelector } from 'reselect'
import * as rx from 'rxjs'
import { afterEach, expect, it, vi } from 'vitest'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
const logs = ['error', 'warn'].map((level) => vi.spyOn(console, level))
afterEach(() => expect(logs.flatMap((spy) => spy.mock.calls.splice(0))).toEqual([]))

const counter = createSlice({
  name: 'counter',
  initialState: { count: 0 },
  reducers: { added: (state, { payload }) => void (state.count += payload) },
})
const { added } = counter.actions
const countIn = (store) => store.getState().counter.count

async function show(store, Component) {
  const element = document.createElement('main')
  await act(async () => createRoot(element).render(h(Provider, { store }, h(Component))))
  return element
}

it('runs under react-redux’s Provider and hooks', async () => {
  const element = await show(createStore({ slices: [counter] }), () => {
    const dispatch = useDispatch()
    return h(
      'button',
      { type: 'button', onClick: () => dispatch(added(2)) },
      useSelector(counter.selectSlice).count,
    )
  })
  await act(async () => element.firstChild.click())
  expect(element.textContent).toBe('2')
})

it('takes redux-thunk, also for what an effect emits', async () => {
  const double = () => (dispatch, getState) => dispatch(added(getState().counter.count)).payload
  const store = createStore({
    slices: [counter],
    middleware: [thunk],
    effects: [createEffect('again', ({ on }) => on('again').pipe(rx.map(double)))],
  })
  store.dispatch(added(3))
  expect(store.dispatch(double())).toBe(3)
  store.dispatch({ type: 'again' })
  expect(countIn(store)).toBe(12)
})

it('takes redux-saga, which can start a task and hear its answer', async () => {
  const load = createTask('load', { run: async (n) => n * 10 })
  const sagas = createSagaMiddleware()
  const store = createStore({ slices: [counter], effects: [load], middleware: [sagas] })
  sagas.run(function* () {
    yield takeEvery(load.fulfilled.type, function* ({ payload }) {
      yield put(added(payload + (yield select(counter.selectSlice)).count))
    })
    yield put(added(1))
    yield put(load(2))
  })
  await store.settled()
  expect(countIn(store)).toBe(22)
})

it('takes redux-observable', () => {
  const epics = createEpicMiddleware()
  const store = createStore({ slices: [counter], middleware: [epics] })
  epics.run((action$, state$) =>
    action$.pipe(
      ofType('ping'),
      rx.map(() => added(state$.value.counter.count + 1)),
    ),
  )
  for (const _ of [1, 2]) store.dispatch({ type: 'ping' })
  expect(countIn(store)).toBe(3)
})

it('takes RTK Query, with its hooks and its invalidation', async () => {
  let title = 'First'
  const api = createApi({
    baseQuery: async (next) => ({ data: (title = next ?? title) }),
    tagTypes: ['title'],
    endpoints: (build) => ({
      title: build.query({ query: () => undefined, providesTags: ['title'] }),
      rename: build.mutation({ query: (next) => next, invalidatesTags: ['title'] }),
    }),
  })
  const store = createStore({ slices: [counter, api], middleware: [thunk, api.middleware] })
  const element = await show(store, () => api.useTitleQuery().data ?? 'Loading')
  const settle = () => act(() => Promise.all(store.dispatch(api.util.getRunningQueriesThunk())))
  await settle()
  expect(element.textContent).toBe('First')
  await act(() => store.dispatch(api.endpoints.rename.initiate('Second')))
  await settle()
  expect(element.textContent).toBe('Second')
})

it('holds Redux Toolkit’s slices, and each library’s slices hear the other’s actions', async () => {
  const fetched = toolkit.createAsyncThunk('fetched', async () => 5)
  const theirs = toolkit.createSlice({
    name: 'log',
    initialState: [],
    reducers: {},
    extraReducers: (builder) => builder.addCase(added, (state, { payload }) => void state.push(payload)),
  })
  const relay = createEffect('relay', ({ on }) =>
    on(fetched.fulfilled).pipe(rx.map(({ payload }) => added(payload))),
  )
  const store = createStore({ slices: [counter, theirs], effects: [relay], middleware: [thunk] })
  await store.dispatch(fetched())
  expect(store.getState()).toEqual({ counter: { count: 5 }, log: [5] })
})

it('lends its reducers, collections and selectors to a Redux store', () => {
  const table = createCollection()
  const rows = toolkit.createSlice({
    name: 'rows',
    initialState: table.getInitialState(),
    reducers: { set: table.setOne },
  })
  const store = toolkit.configureStore({ reducer: { counter: counter.reducer, rows: rows.reducer } })
  store.dispatch(added(4))
  store.dispatch(rows.actions.set({ id: 1 }))
  expect(counter.selectSlice(store.getState()).count).toBe(4)
  expect(table.getSelectors(rows.selectSlice).selectAll(store.getState())).toEqual([{ id: 1 }])
})

it('selects with reselect', () => {
  const selectParity = createSelector([(state) => state.counter.count % 2], (odd) => ({ odd }))
  const store = createStore({ slices: [counter] })
  const seen = []
  store.select(selectParity).subscribe(({ odd }) => seen.push(odd))
  for (const by of [2, 1, 2]) store.dispatch(added(by))
  expect(seen).toEqual([0, 1])
})

it('restarts an effect that is written with RxJS’s operators', () => {
  const onError = vi.fn()
  const parse = createEffect('parse', ({ on, state$ }) =>
    on('text').pipe(
      rx.withLatestFrom(state$),
      rx.concatMap(([{ payload }, state]) => rx.of(added(JSON.parse(payload) + state.counter.count))),
    ),
  )
  const store = createStore({ slices: [counter], effects: [parse], onError })
  for (const payload of ['1', '{', '5']) store.dispatch({ type: 'text', payload })
  expect([countIn(store), onError.mock.calls.length]).toEqual([7, 1])
})
