import { useDispatch, useSelector } from 'millrace/preact'
import type { VNode } from 'preact'
import type { User } from '../../protocol.ts'
import { leaving } from './leaving.ts'

export function LogoutButton({ user }: { user: User }): VNode {
  const { isLeaving, error } = useSelector(leaving.selectSlice)
  const dispatch = useDispatch()
  return (
    <p>
      {error ? <span role="alert">{error}</span> : user.name}{' '}
      <button type="button" onClick={() => dispatch(leaving.actions.asked())}>
        {isLeaving ? 'Logging out…' : 'Log out'}
      </button>
    </p>
  )
}
