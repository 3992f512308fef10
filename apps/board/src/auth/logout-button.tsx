import { useDispatch, useSelector } from 'millrace/preact'
import type { VNode } from 'preact'
import type { User } from '../../protocol.ts'
import { logout, logoutStatus } from './auth.ts'

export function LogoutButton({ user }: { user: User }): VNode {
  const { status } = useSelector(logoutStatus.select())
  const dispatch = useDispatch()
  return (
    <p>
      {user.name}{' '}
      <button type="button" onClick={() => dispatch(logout())}>
        {status === 'pending' ? 'Logging out…' : 'Log out'}
      </button>
    </p>
  )
}
