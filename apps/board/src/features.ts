import { queryCache } from 'millrace/query'
import { activity } from './activity/activity.ts'
import {
  auth,
  expireSession,
  login,
  loginStatus,
  logout,
  logoutStatus,
  resumeWrites,
  session,
} from './auth/auth.ts'
import { cards, poll } from './cards/cards.ts'
import { writeTasks } from './cards/writes.ts'
import { drafts } from './drafts/drafts.ts'
import { autosave, edits } from './editing/edits.ts'
import { preferences } from './preferences/preferences.ts'
import { batchStatus, samples, sendBatch, sendSamples } from './samples/samples.ts'
import { findCards, search, typeAhead } from './search/search.ts'
import { lastDeleted } from './status/last-deleted.ts'
import { discardSuperseded } from './status/superseded.ts'

export const slices = [
  auth,
  loginStatus,
  logoutStatus,
  queryCache,
  cards,
  drafts,
  edits,
  lastDeleted,
  search,
  samples,
  batchStatus,
  activity,
  preferences,
] as const

export const effects = [
  ...[session, login, logout, expireSession, resumeWrites],
  ...[poll, ...writeTasks, autosave, discardSuperseded],
  ...[findCards, typeAhead],
  ...[sendBatch, sendSamples],
]
