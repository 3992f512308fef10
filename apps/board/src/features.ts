import { activity } from './activity/activity.ts'
import { auth, expireSession, forgetAtLogout, login, logout, resume, resumeAtStart } from './auth/auth.ts'
import { autosave } from './cards/autosave.ts'
import { cards } from './cards/cards.ts'
import { poll } from './cards/poll.ts'
import { write } from './cards/write.ts'
import { drafts } from './drafts/drafts.ts'
import { leaving, logoutWhenSaved, warnBeforeUnload } from './leaving/leaving.ts'
import { notices } from './notices/notices.ts'
import { preferences } from './preferences/preferences.ts'
import { samples, sendBatch, sendSamples } from './samples/samples.ts'
import { find, search, typeAhead } from './search/search.ts'

export const slices = [auth, leaving, cards, drafts, search, samples, notices, activity, preferences] as const

export const effects = [
  ...[resume, resumeAtStart, login, logout, expireSession, forgetAtLogout],
  ...[logoutWhenSaved, warnBeforeUnload],
  ...[write, poll, autosave],
  ...[find, typeAhead],
  ...[sendBatch, sendSamples],
]
