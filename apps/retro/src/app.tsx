import { useDispatch, useSelector } from 'millrace/preact'
import { NoteView } from './note-view.tsx'
import { COLUMNS, type Column, columns, MAX_LENGTH, notes } from './notes.ts'
import { status } from './status.ts'
import { room } from './store.ts'

export function App() {
  return (
    <>
      <Header />
      <main>
        {COLUMNS.map((column) => (
          <ColumnView key={column} column={column} />
        ))}
      </main>
    </>
  )
}

function Header() {
  const dispatch = useDispatch()
  const title = useSelector(notes.selectors.selectTitle)
  const { connection, isPaused, problem } = useSelector(status.selectSlice)
  const isOnline = connection === 'connected'
  return (
    <header>
      <h1>
        <input
          aria-label="Title"
          value={title}
          maxLength={MAX_LENGTH}
          onInput={(event) => dispatch(notes.actions.retitled(event.currentTarget.value))}
        />
      </h1>
      <p role="status" class={isOnline ? 'online' : 'offline'}>
        {isOnline ? `Online in ${room}` : 'Offline: edits merge when you are back'}
      </p>
      <label>
        <input
          type="checkbox"
          checked={isPaused}
          onChange={() => dispatch(status.actions.paused(!isPaused))}
        />{' '}
        Work offline
      </label>
      <button
        type="button"
        disabled={!useSelector(notes.canUndo)}
        onClick={() => dispatch(notes.actions.undo())}
      >
        Undo
      </button>
      <button
        type="button"
        disabled={!useSelector(notes.canRedo)}
        onClick={() => dispatch(notes.actions.redo())}
      >
        Redo
      </button>
      {problem && <p role="alert">{problem}</p>}
    </header>
  )
}

function ColumnView({ column }: { column: Column }) {
  const dispatch = useDispatch()
  const ids = useSelector(columns.get(column).selectIds)

  function add(event: Event & { currentTarget: HTMLFormElement }) {
    event.preventDefault()
    const text = `${new FormData(event.currentTarget).get('text')}`.trim()
    if (text) dispatch(notes.actions.added(column, text))
    event.currentTarget.reset()
  }

  return (
    <section aria-label={column}>
      <h2>{column}</h2>
      <ul>
        {ids.map((id) => (
          <NoteView key={id} id={id} />
        ))}
      </ul>
      <form onSubmit={add}>
        <input
          name="text"
          aria-label={`New note in ${column}`}
          placeholder="Add a note"
          maxLength={MAX_LENGTH}
          autocomplete="off"
        />
        <button type="submit">Add</button>
      </form>
    </section>
  )
}
