// A fake server that runs in the page. A real app would call `fetch` here.

export interface Todo {
  id: string
  title: string
  done: boolean
}

export type Change =
  { type: 'add'; todo: Todo } | { type: 'tick'; todo: Todo; done: boolean } | { type: 'remove'; todo: Todo }

export interface Credentials {
  name: string
  password: string
}

const FIRST_TODOS: Todo[] = [
  { id: '1', title: 'Open the sluice', done: true },
  { id: '2', title: 'Grind the wheat', done: false },
  { id: '3', title: 'Tick me, and watch the write fail', done: false },
]

function readTodos(user: string): Todo[] {
  const stored = localStorage.getItem(`server/${user}`)
  return stored ? JSON.parse(stored) : FIRST_TODOS
}

function applyChange(todos: Todo[], change: Change): Todo[] {
  const { id } = change.todo
  if (change.type === 'add') return [...todos, change.todo]
  if (change.type === 'remove') return todos.filter((todo) => todo.id !== id)
  return todos.map((todo) => (todo.id === id ? { ...todo, done: change.done } : todo))
}

const waitForNetwork = () => new Promise((resolve) => setTimeout(resolve, 700))

export const server = {
  async logIn({ name, password }: Credentials) {
    await waitForNetwork()
    if (password !== 'waterwheel') throw new Error('Wrong password.')
    return { name, todos: readTodos(name) }
  },

  async write(user: string, change: Change) {
    await waitForNetwork()
    if (/fail/i.test(change.todo.title)) throw new Error(`The server refused “${change.todo.title}”.`)
    localStorage.setItem(`server/${user}`, JSON.stringify(applyChange(readTodos(user), change)))
    return change
  },
}
