import { createAction, createCollection, createSlice, createStore, createTask, createView } from 'millrace'
import type { Observable } from 'millrace/observable'
import { createQuery } from 'millrace/query'

export interface Card {
  id: string
  title: string
  column: string
  position: number
  points: number
  archived?: boolean
}

export interface Api {
  save(card: Card, signal?: AbortSignal): Promise<Card>
  list(column: string, signal?: AbortSignal): Promise<Card[]>
  feed(topic: string, from: number, signal: AbortSignal): Promise<{ posts: Post[]; next?: number }>
  online(): boolean
}

// What an app has of its own.
export declare const api: Api
export declare const tracker: { capture(error: unknown, details?: unknown): void }
export declare const online$: Observable<boolean>
export declare const App: () => null
export declare const card: Card
export declare const id: string
export declare const props: { id: string }
export declare const file: File
export declare const text: string
export declare function expect(actual: unknown): { toEqual(expected: unknown): void }

export const edited = createAction<Card>('cards/edited')
export const login = createTask('auth/login', { run: async (form: { name: string }) => form.name })
export const save = createTask('cards/save', { run: (card: Card) => api.save(card) })
export const find = createTask('search/find', { run: async (query: string) => [query] })

export type Post = { id: string; title: string; authorId: string }
export declare function fetchPost(id: string, signal: AbortSignal): Promise<Post>
export const getPost = createQuery('posts/get', { run: (id: string, { signal }) => fetchPost(id, signal) })

export const table = createCollection<Card>()
export const cards = createSlice({
  name: 'cards',
  initialState: table.getInitialState(),
  reducers: { added: table.addOne },
})
export const auth = createSlice({ name: 'auth', initialState: { user: null as string | null }, reducers: {} })
export const search = createSlice({ name: 'search', initialState: { query: '' }, reducers: {} })
export const settings = createSlice({
  name: 'settings',
  initialState: { display: { theme: 'light' } },
  reducers: {},
})

export const { selectAll, byId } = table.getSelectors(cards.selectSlice)
export const open = createView(table.getSelectors(cards.selectSlice), { where: (card) => !card.archived })

export const slices = [auth, cards, settings] as const
export const store = createStore({ slices, effects: [login, save] })
export type State = ReturnType<typeof store.getState>

declare module 'millrace' {
  interface Register {
    store: typeof store
  }
}
