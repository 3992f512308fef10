import type { TaskContext } from 'millrace'
import type { Outbox } from 'millrace/persist'
import {
  type Card,
  type CardChanges,
  type Changes,
  type Credentials,
  FAILURE_RATE_HEADER,
  KEY_HEADER,
  LATENCY_HEADER,
  type Matches,
  USER_HEADER,
  type User,
} from '../protocol.ts'
import { preferences } from './preferences/preferences.ts'

/** What the store hands to its effects and tasks, and a test would fake. */
export interface Dependencies {
  api: typeof api
  writes: Pick<Outbox, 'status$' | 'resume' | 'discard'>
}

/** What the tasks need. `createStore` checks that it has this. */
export type Context = TaskContext<{ auth: { user: User | null }; cards: { revision: number } }, Dependencies>

/** The changes, and the revision that they start from. */
export type Delta = Changes & { since: number }

async function request<Answer>(
  method: string,
  path: string,
  context: Context,
  body?: object,
): Promise<Answer> {
  const state = context.getState()
  const { latency, failureRate } = preferences.selectSlice(state)
  const response = await fetch(`/api/${path}`, {
    method,
    signal: context.signal,
    body: body && JSON.stringify(body),
    headers: {
      'content-type': 'application/json',
      [KEY_HEADER]: context.requestId,
      [USER_HEADER]: encodeURIComponent(state.auth.user?.name ?? ''),
      [LATENCY_HEADER]: `${latency}`,
      [FAILURE_RATE_HEADER]: `${failureRate}`,
    },
  }).catch((cause) => {
    throw new Error('The server cannot be reached.', { cause })
  })
  if (response.ok) return response.json()
  const { status } = response
  const { error } = await response.json().catch(() => ({ error: `The server answered ${status}.` }))
  // Queries and the outbox read the status, to decide whether to try again.
  throw Object.assign(new Error(error), { status })
}

async function requestDelta(method: string, path: string, context: Context, body?: object): Promise<Delta> {
  const since = context.getState().cards.revision
  return { since, ...(await request<Changes>(method, `${path}?since=${since}`, context, body)) }
}

export const api = {
  currentUser: (context: Context) => request<User | null>('GET', 'session', context),
  logIn: (credentials: Credentials, context: Context) =>
    request<User>('POST', 'session', context, credentials),
  logOut: (context: Context) => request<null>('DELETE', 'session', context),
  search: (q: string, offset: number, context: Context) =>
    request<Matches>('GET', `cards/matches?${new URLSearchParams({ q, offset: `${offset}` })}`, context),
  changes: (context: Context) => requestDelta('GET', 'cards', context),
  create: (cards: Card[], context: Context) => requestDelta('POST', 'cards', context, cards),
  update: (id: string, changes: CardChanges, context: Context) =>
    requestDelta('PATCH', `cards/${id}`, context, changes),
  delete: (id: string, context: Context) => requestDelta('DELETE', `cards/${id}`, context),
}

/** Milliseconds before a retry. Shorter than the default, since the server is on this machine. */
export const retryDelay = (retry: number): number => Math.min(retry * 150, 3000)
