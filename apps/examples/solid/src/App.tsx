import { useSelector } from 'millrace/solid'
import { Show } from 'solid-js'
import { LoginForm } from './LoginForm'
import { selectUser } from './store'
import { TodoList } from './TodoList'

export function App() {
  const user = useSelector(selectUser)
  return (
    <Show when={user()} fallback={<LoginForm />}>
      <TodoList user={user()} />
    </Show>
  )
}
