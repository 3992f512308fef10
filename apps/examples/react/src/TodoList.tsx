import { resetStore } from 'millrace'
import { useDispatch, useSelector } from 'millrace/react'
import { type SyntheticEvent, useState } from 'react'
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

export function TodoList({ user }: { user: string }) {
  const dispatch = useDispatch()
  const ids = useSelector(selectVisibleIds)
  const filter = useSelector(selectFilter)
  const saveStatus = useSelector(selectSaveStatus)
  const error = useSelector(selectError)
  const [title, setTitle] = useState('')

  function add(event: SyntheticEvent) {
    event.preventDefault()
    dispatch(addTodo(title))
    setTitle('')
  }

  return (
    <>
      <header className="row">
        <h1>{user}’s to-dos</h1>
        <button type="button" onClick={() => dispatch(resetStore())}>
          Log out
        </button>
      </header>
      <form className="row" onSubmit={add}>
        <input
          required
          aria-label="New to-do"
          value={title}
          onChange={(event) => setTitle(event.target.value)}
        />
        <button type="submit">Add</button>
      </form>
      <ul>
        {ids.map((id) => (
          <TodoRow key={id} id={id} />
        ))}
      </ul>
      <footer className="row">
        <output>{saveStatus}</output>
        {FILTERS.map((name) => (
          <button
            key={name}
            type="button"
            aria-pressed={name === filter}
            onClick={() => dispatch(filterChosen(name))}
          >
            {name}
          </button>
        ))}
      </footer>
      {error && (
        <p className="row" role="alert">
          <span>{error}</span>
          <button type="button" onClick={() => dispatch(errorDismissed())}>
            Dismiss
          </button>
        </p>
      )}
    </>
  )
}
