import { useTask } from 'millrace/solid'
import { createSignal, Show } from 'solid-js'
import { logIn } from './store'

export function LoginForm() {
  const [name, setName] = createSignal('Ada')
  const [password, setPassword] = createSignal('')
  const { run, status, error } = useTask(logIn)

  function submit(event: SubmitEvent) {
    event.preventDefault()
    run({ name: name(), password: password() })
  }

  return (
    <form class="login" onSubmit={submit}>
      <h1>To-dos</h1>
      <label>
        Name <input required value={name()} onInput={(event) => setName(event.target.value)} />
      </label>
      <label>
        Password (it is “waterwheel”)
        <input type="password" value={password()} onInput={(event) => setPassword(event.target.value)} />
      </label>
      <button type="submit">{status() === 'pending' ? 'Logging in…' : 'Log in'}</button>
      <Show when={error()}>{(error) => <p role="alert">{error().message}</p>}</Show>
    </form>
  )
}
