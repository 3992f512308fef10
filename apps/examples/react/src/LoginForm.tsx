import { useTask } from 'millrace/react'
import { type SyntheticEvent, useState } from 'react'
import { logIn } from './store'

export function LoginForm() {
  const [name, setName] = useState('Ada')
  const [password, setPassword] = useState('')
  const { run, status, error } = useTask(logIn)

  function submit(event: SyntheticEvent) {
    event.preventDefault()
    run({ name, password })
  }

  return (
    <form className="login" onSubmit={submit}>
      <h1>To-dos</h1>
      <label>
        Name <input required value={name} onChange={(event) => setName(event.target.value)} />
      </label>
      <label>
        Password (it is “waterwheel”)
        <input type="password" value={password} onChange={(event) => setPassword(event.target.value)} />
      </label>
      <button type="submit">{status === 'pending' ? 'Logging in…' : 'Log in'}</button>
      {error && <p role="alert">{error.message}</p>}
    </form>
  )
}
