import { useDispatch, useSelector } from 'millrace/preact'
import type { VNode } from 'preact'
import { ActivityLog } from './activity/activity-log.tsx'
import { auth, logout } from './auth/auth.ts'
import { LoginForm } from './auth/login-form.tsx'
import { Board } from './cards/board.tsx'
import { NetworkControls } from './network/network-controls.tsx'

export function App(): VNode {
  const { user, known } = useSelector(auth.selectSlice)
  const dispatch = useDispatch()
  return (
    <>
      <header>
        <h1>Millrace board</h1>
        {user && (
          <p>
            {user.name}{' '}
            <button type="button" onClick={() => dispatch(logout())}>
              Log out
            </button>
          </p>
        )}
      </header>
      <main>{user ? <Board /> : known && <LoginForm />}</main>
      <aside>
        <NetworkControls />
        <ActivityLog />
      </aside>
    </>
  )
}
