import { useDispatch, useSelector } from 'millrace/preact'
import type { TargetedSubmitEvent, VNode } from 'preact'
import { DEMO_ACCOUNT } from '../../protocol.ts'
import { auth, login, loginStatus } from './auth.ts'

export function LoginForm(): VNode {
  const { message } = useSelector(auth.selectSlice)
  const { status, error } = useSelector(loginStatus.select())
  const dispatch = useDispatch()

  function submit(event: TargetedSubmitEvent<HTMLFormElement>): void {
    event.preventDefault()
    const form = new FormData(event.currentTarget)
    dispatch(login({ name: `${form.get('name')}`, password: `${form.get('password')}` }))
  }

  return (
    <form class="panel login" onSubmit={submit}>
      <h2>Log in</h2>
      {message && <p role="status">{message}</p>}
      <p class="hint">
        The demo account is <code>{DEMO_ACCOUNT.name}</code> with the password{' '}
        <code>{DEMO_ACCOUNT.password}</code>.
      </p>
      <label>
        Name
        <input name="name" autocomplete="username" required />
      </label>
      <label>
        Password
        <input name="password" type="password" autocomplete="current-password" required />
      </label>
      {/* Left enabled on purpose: the task's policy is what stops a second request. */}
      <button type="submit" class="primary">
        {status === 'pending' ? 'Logging in…' : 'Log in'}
      </button>
      {error && <p role="alert">{error.message}</p>}
      <p class="hint">Click several times: one request is sent, and the rest are dropped.</p>
    </form>
  )
}
