import { useDispatch, useSelector } from 'millrace/solid'
import { Show } from 'solid-js'
import { byId, removeTodo, toggleTodo } from './store'

// Each row selects its own to-do, so a tick updates no other row.
export function TodoRow(props: { id: string }) {
  const dispatch = useDispatch()
  const todo = useSelector(() => byId(props.id))

  return (
    <Show when={todo()}>
      {(todo) => (
        <li class="row">
          <label>
            <input type="checkbox" checked={todo().done} onChange={() => dispatch(toggleTodo(todo()))} />{' '}
            {todo().title}
          </label>
          <button type="button" onClick={() => dispatch(removeTodo(todo()))}>
            Remove
          </button>
        </li>
      )}
    </Show>
  )
}
