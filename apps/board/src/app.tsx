import { useQuery, useSelector } from 'millrace/preact'
import type { VNode } from 'preact'
import { ActivityLog } from './activity/activity-log.tsx'
import { auth, session } from './auth/auth.ts'
import { LoginForm } from './auth/login-form.tsx'
import { LogoutButton } from './auth/logout-button.tsx'
import { BugReportButton } from './bug-report/bug-report-button.tsx'
import { Board } from './cards/board.tsx'
import { LazyNotepad } from './notepad/lazy-notepad.tsx'
import { PreferencesPanel } from './preferences/preferences-panel.tsx'
import { SamplesPanel } from './samples/samples-panel.tsx'
import { SearchBox } from './search/search-box.tsx'
import { StatusBar } from './status/status-bar.tsx'

export function App(): VNode {
  const { user } = useSelector(auth.selectSlice)
  const { isFetching } = useQuery(session)
  const visitor = isFetching ? <p class="hint">Looking for your session…</p> : <LoginForm />
  return (
    <>
      <header>
        <h1>Millrace board</h1>
        {user && <SearchBox />}
        {user && <LogoutButton user={user} />}
      </header>
      {user && <StatusBar />}
      <div class="content">
        <main>{user ? <Board /> : visitor}</main>
        <aside>
          <PreferencesPanel />
          <ActivityLog />
          {user && <SamplesPanel />}
          {user && <LazyNotepad />}
          <BugReportButton />
        </aside>
      </div>
    </>
  )
}
