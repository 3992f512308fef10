import { map, tap } from '@millrace/observable'
import { expect, it } from 'vitest'
import { createEffect, createSlice, createStore } from '../index.ts'

it('runs only the slices that handle a type, and every matcher and plain reducer', () => {
  const ran = []
  const spied = ({ name, reducer }) => ({
    name,
    reducer: Object.assign((...args) => ran.push(name) && reducer(...args), reducer),
  })
  const make = (name, extraReducers) =>
    createSlice({ name, initialState: 0, reducers: { up: (n) => n + 1 }, extraReducers })
  const slices = [
    make('owner'),
    make('bystander'),
    make('listener', (builder) => builder.addCase('owner/up', (n) => n + 1)),
    make('matcher', (builder) =>
      builder.addMatcher(
        () => false,
        (n) => n,
      ),
    ),
    { name: 'plain', reducer: (state = 0) => state },
  ]
  const store = createStore({ slices: slices.map(spied) })
  ran.length = 0
  store.dispatch({ type: 'owner/up' })
  expect(ran.splice(0)).toEqual(['owner', 'listener', 'matcher', 'plain'])
  store.dispatch({ type: 'unknown' })
  expect(ran).toEqual(['matcher', 'plain'])
})

it('keeps one order across effects that listen by type and those that see everything', () => {
  const heard = []
  const effect = (name, type) =>
    createEffect(
      name,
      ({ on, action$ }) =>
        (type ? on(type) : action$).pipe(tap((action) => heard.push(`${name}:${action.type}`))),
      { dispatch: false },
    )
  const answer = createEffect('answer', ({ on }) => on('a').pipe(map(() => ({ type: 'b' }))))
  const store = createStore({
    slices: [],
    effects: [answer, effect('1', 'a'), effect('2'), effect('3', 'b'), effect('4', 'a'), effect('5', 'c')],
  })
  store.dispatch({ type: 'a' })
  expect(heard).toEqual(['1:a', '2:a', '4:a', '2:b', '3:b'])
})
