import type { TaskContext, TaskError } from 'millrace'
import {
  type Card,
  type CardChanges,
  type Changes,
  type Credentials,
  FAILURE_RATE_HEADER,
  KEY_HEADER,
  LATENCY_HEADER,
  type User,
} from '../protocol.ts'
import { preferences } from './preferences/preferences.ts'

/** What the store hands to its effects and tasks, and a test would fake. */
export interface Dependencies {
  api: typeof api
  /** Removes what this browser has stored for the user. */
  forgetUser(): Promise<void>
}

/** What the tasks need. `createStore` checks that it has this. */
export type Context = TaskContext<{ cards: { revision: number } }, Dependencies>

type Caller = Pick<TaskContext, 'signal' | 'getState'> & { requestId?: string }

async function request<Answer>(method: string, path: string, caller: Caller, body?: object): Promise<Answer> {
  const { latency, failureRate } = preferences.selectSlice(caller.getState())
  const response = await fetch(`/api/${path}`, {
    method,
    signal: caller.signal,
    body: body && JSON.stringify(body),
    headers: {
      'content-type': 'application/json',
      [KEY_HEADER]: caller.requestId ?? '',
      [LATENCY_HEADER]: `${latency}`,
      [FAILURE_RATE_HEADER]: `${failureRate}`,
    },
  }).catch((cause) => {
    throw new Error('The server cannot be reached.', { cause })
  })
  const answer = await response.json()
  if (response.ok) return answer
  throw Object.assign(new Error(answer.error), { status: response.status })
}

export const api = {
  currentUser: (caller: Caller) => request<User | null>('GET', 'session', caller),
  logIn: (credentials: Credentials, caller: Caller) => request<User>('POST', 'session', caller, credentials),
  logOut: (caller: Caller) => request<null>('DELETE', 'session', caller),
  search: (q: string, caller: Caller) =>
    request<Card[]>('GET', `cards/search?${new URLSearchParams({ q })}`, caller),
  changes: (since: number, caller: Caller) => request<Changes>('GET', `cards?since=${since}`, caller),
  create: (cards: Card[], since: number, caller: Caller) =>
    request<Changes>('POST', `cards?since=${since}`, caller, cards),
  update: (id: string, changes: CardChanges, since: number, caller: Caller) =>
    request<Changes>('PATCH', `cards/${id}?since=${since}`, caller, changes),
  delete: (id: string, since: number, caller: Caller) =>
    request<Changes>('DELETE', `cards/${id}?since=${since}`, caller),
}

export const isRefusal = ({ status }: { status?: unknown }): boolean => Number(status) < 500

/** For a task's `retry`. What the server has refused will be refused again. */
export const RETRY = {
  count: 2,
  delay: (retry: number) => retry * 150,
  when: (error: TaskError) => !isRefusal(error),
}
