import { resetStore } from 'millrace'
import { useDispatch, useSelector } from 'millrace/solid'
import { createSignal, For, Show } from 'solid-js'
import {
  addTodo,
  errorDismissed,
  FILTERS,
  filterChosen,
  selectError,
  selectFilter,
  selectSaveStatus,
  selectVisibleIds,
} from './store'
import { TodoRow } from './TodoRow'

export function TodoList(props: { user: string }) {
  const dispatch = useDispatch()
  const ids = useSelector(selectVisibleIds)
  const filter = useSelector(selectFilter)
  const saveStatus = useSelector(selectSaveStatus)
  const error = useSelector(selectError)
  const [title, setTitle] = createSignal('')

  function add(event: SubmitEvent) {
    event.preventDefault()
    dispatch(addTodo(title()))
    setTitle('')
  }

  return (
    <>
      <header class="row">
        <h1>{props.user}’s to-dos</h1>
        <button type="button" onClick={() => dispatch(resetStore())}>
          Log out
        </button>
      </header>
      <form class="row" onSubmit={add}>
        <input
          required
          aria-label="New to-do"
          value={title()}
          onInput={(event) => setTitle(event.target.value)}
        />
        <button type="submit">Add</button>
      </form>
      <ul>
        <For each={ids()}>{(id) => <TodoRow id={id} />}</For>
      </ul>
      <footer class="row">
        <output>{saveStatus()}</output>
        <For each={FILTERS}>
          {(name) => (
            <button
              type="button"
              aria-pressed={name === filter()}
              onClick={() => dispatch(filterChosen(name))}
            >
              {name}
            </button>
          )}
        </For>
      </footer>
      <Show when={error()}>
        <p class="row" role="alert">
          <span>{error()}</span>
          <button type="button" onClick={() => dispatch(errorDismissed())}>
            Dismiss
          </button>
        </p>
      </Show>
    </>
  )
}
