import type { TaskContext } from 'millrace'
import {
  type Card,
  type CardChanges,
  type Credentials,
  FAILURE_RATE_HEADER,
  LATENCY_HEADER,
  type NewCard,
  type User,
} from '../protocol.ts'
import { network } from './network/network.ts'

/** What the board's tasks are given. */
export type Context = TaskContext<unknown, { api: typeof api }>

type Caller = Pick<TaskContext, 'signal' | 'getState'>

async function request<Answer>(method: string, path: string, caller: Caller, body?: object): Promise<Answer> {
  const { latency, failureRate } = network.selectSlice(caller.getState())
  const response = await fetch(`/api/${path}`, {
    method,
    signal: caller.signal,
    body: body && JSON.stringify(body),
    headers: {
      'content-type': 'application/json',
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
  listCards: (caller: Caller) => request<Card[]>('GET', 'cards', caller),
  createCard: (card: NewCard, caller: Caller) => request<Card>('POST', 'cards', caller, card),
  updateCard: (id: string, changes: CardChanges, caller: Caller) =>
    request<Card>('PATCH', `cards/${id}`, caller, changes),
  deleteCard: (id: string, caller: Caller) => request<null>('DELETE', `cards/${id}`, caller),
}
