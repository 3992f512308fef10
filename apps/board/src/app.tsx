import { useSelector, useStore } from 'millrace/preact'
import type { VNode } from 'preact'
import { ActivityLog } from './activity/activity-log.tsx'
import { auth, logout, resume } from './auth/auth.ts'
import { LoginForm } from './auth/login-form.tsx'
import { Board } from './cards/board.tsx'
import { NetworkControls } from './network/network-controls.tsx'

export function App(): VNode {
  const { user, known } = useSelector(auth.selectSlice)
  const store = useStore()

  async function leave(): Promise<void> {
    // Logging out would cancel the writes that still wait.
    await store.settled()
    store.dispatch(logout())
  }

  return (
    <>
      <header>
        <h1>Millrace board</h1>
        {user && (
          <p>
            {user.name}{' '}
            <button type="button" onClick={leave}>
              Log out
            </button>
          </p>
        )}
      </header>
      <main>
        {known ? (
          user ? (
            <Board />
          ) : (
            <LoginForm />
          )
        ) : (
          <p class="hint">
            Looking for your session…{' '}
            <button type="button" onClick={() => store.dispatch(resume())}>
              Look again
            </button>
          </p>
        )}
      </main>
      <aside>
        <NetworkControls />
        <ActivityLog />
      </aside>
    </>
  )
}
