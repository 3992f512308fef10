import { useStore, useTask } from 'millrace/preact'
import type { VNode } from 'preact'
import type { User } from '../../protocol.ts'
import { logout } from './auth.ts'

export function Account({ user }: { user: User }): VNode {
  const store = useStore()
  const { run, error } = useTask(logout)
  return (
    <p class="account">
      {error ? <span role="alert">{error.message}</span> : user.name}{' '}
      {/* Logging out would cancel the writes that still wait. */}
      <button type="button" onClick={() => store.settled().then(() => run())}>
        Log out
      </button>
    </p>
  )
}
