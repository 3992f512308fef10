import { useSelector } from 'millrace/react'
import { LoginForm } from './LoginForm'
import { selectUser } from './store'
import { TodoList } from './TodoList'

export function App() {
  const user = useSelector(selectUser)
  return user ? <TodoList user={user} /> : <LoginForm />
}
