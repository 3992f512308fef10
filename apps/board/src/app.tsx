import { useSelector } from 'millrace/preact'
import type { VNode } from 'preact'
import { ActivityLog } from './activity/activity-log.tsx'
import { auth } from './auth/auth.ts'
import { LoginForm } from './auth/login-form.tsx'
import { BugReportButton } from './bug-report/bug-report-button.tsx'
import { Board } from './cards/board.tsx'
import { LogoutButton } from './leaving/logout-button.tsx'
import { LazyNotepad } from './notepad/lazy-notepad.tsx'
import { NoticeBar } from './notices/notice-bar.tsx'
import { PreferencesPanel } from './preferences/preferences-panel.tsx'
import { SamplesPanel } from './samples/samples-panel.tsx'
import { SearchBox } from './search/search-box.tsx'

export function App(): VNode {
  const { user, known } = useSelector(auth.selectSlice)
  const visitor = known ? <LoginForm /> : <p class="hint">Looking for your session…</p>
  return (
    <>
      <header>
        <h1>Millrace board</h1>
        {user && <SearchBox />}
        {user && <LogoutButton user={user} />}
      </header>
      <main>
        {user ? <Board /> : visitor}
        <NoticeBar />
      </main>
      <aside>
        <PreferencesPanel />
        <ActivityLog />
        {user && <SamplesPanel />}
        {user && <LazyNotepad />}
        <BugReportButton />
      </aside>
    </>
  )
}
