import { useDispatch, useSelector } from 'millrace/react'
import { memo } from 'react'
import { byId, removeTodo, toggleTodo } from './store'

// Each row selects its own to-do, so a tick re-renders no other row.
export const TodoRow = memo(function TodoRow({ id }: { id: string }) {
  const dispatch = useDispatch()
  const todo = useSelector(byId(id))
  if (!todo) return null

  return (
    <li className="row">
      <label>
        <input type="checkbox" checked={todo.done} onChange={() => dispatch(toggleTodo(todo))} /> {todo.title}
      </label>
      <button type="button" onClick={() => dispatch(removeTodo(todo))}>
        Remove
      </button>
    </li>
  )
})
