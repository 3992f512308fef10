// @vitest-environment happy-dom
import { BehaviorSubject, Subject } from '@millrace/observable'
import { createSlice, createStore, createTask } from '@millrace/store'
import { act, cleanup, render } from '@testing-library/preact'
import { h } from 'preact'
import { useErrorBoundary } from 'preact/hooks'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { StoreProvider, useObservable, useSelector, useStore, useTask } from './index.ts'

afterEach(cleanup)

const rows = createSlice({
  name: 'rows',
  initialState: { a: { text: 'A' }, b: { text: 'B' } },
  reducers: {
    edited: (state, { payload: [id, text] }) => void Object.assign(state[id], { text }),
    removed: (state, { payload }) => void delete state[payload],
  },
})
const { edited, removed } = rows.actions

function Boundary({ children }) {
  const [error] = useErrorBoundary()
  return error ? `caught ${error.message}` : children
}

function mount(Component, { props, ...options } = {}) {
  const onError = vi.fn()
  const store = createStore({ slices: [rows], onError, ...options })
  const tree = (props, store) => h(StoreProvider, { store }, h(Boundary, null, h(Component, props)))
  const view = render(tree(props, store))
  return {
    store,
    onError,
    unmount: view.unmount,
    text: () => view.container.textContent,
    dispatch: (action) => act(() => void store.dispatch(action)),
    update: (props, otherStore = store) => view.rerender(tree(props, otherStore)),
  }
}

const Row = ({ id }) => useSelector((state) => state.rows[id].text)

describe('useSelector', () => {
  it('throws the error of a selector whose component stays', () => {
    const { dispatch, text } = mount(Row, { props: { id: 'a' } })
    dispatch(removed('a'))
    expect(text()).toMatch(/^caught /)
  })

  it('does not loop on a fresh object, and keeps an equal one', () => {
    const seen = []
    const { dispatch } = mount(() => {
      useSelector((state) => ({ ...state }))
      seen.push(
        useSelector(
          (state) => [state.rows.a.text],
          (a, b) => a[0] === b[0],
        ),
      )
    })
    dispatch(edited(['b', 'Bee']))
    expect(seen).toHaveLength(2)
    expect(seen[1]).toBe(seen[0])
  })
})

it('useStore says how to provide a store', () => {
  expect(() => render(h(() => useStore()))).toThrow('<StoreProvider store={store}>')
})

it('useTask shows how the run went, which a dropped click does not hide', async () => {
  const calls = []
  const login = createTask('login', {
    concurrency: 'exhaust',
    run: () => new Promise((answer, fail) => calls.push({ answer, fail })),
  })
  const runs = new Set()
  const { text } = mount(
    () => {
      const { run, status, value, error } = useTask(login)
      runs.add(run)
      return `${status} ${value ?? error?.message ?? ''}`
    },
    { effects: [login] },
  )
  const [run] = runs
  expect(text()).toBe('idle ')

  let first
  await act(async () => {
    first = run()
    await run()
  })
  expect(text()).toBe('pending ')
  calls[0].fail(new Error('wrong password'))
  await act(() => first)
  expect(text()).toBe('rejected wrong password')

  const second = run()
  calls[1].answer('demo')
  await act(() => second)
  expect([text(), runs.size]).toEqual(['fulfilled demo', 1])
})

describe('useObservable', () => {
  const Latest = ({ source }) => useObservable(source, 'nothing')

  it('shows the latest value of its current source, and leaves the last', () => {
    const [one, two] = [new BehaviorSubject('one'), new Subject()]
    const { text, update, unmount } = mount(Latest, { props: { source: one } })
    expect(text()).toBe('one')
    update({ source: two })
    expect([text(), one.observed]).toEqual(['nothing', false])
    act(() => two.next('two'))
    expect(text()).toBe('two')
    unmount()
    expect(two.observed).toBe(false)
  })

  it('does not loop on a selection that is written inline', () => {
    const { text, dispatch } = mount(() => useObservable(useStore().select((state) => [state.rows.a.text])))
    dispatch(edited(['a', 'Ay']))
    expect(text()).toBe('Ay')
  })

  it('throws the source’s error to a boundary', () => {
    const source = new Subject()
    const { text } = mount(Latest, { props: { source } })
    act(() => source.error(new Error('offline')))
    expect(text()).toBe('caught offline')
  })
})
