import type { Observable } from 'millrace/observable'

export interface Card {
  id: string
  position: number
}

// Events
export declare const clicks: Observable<MouseEvent>
export declare const downs: Observable<MouseEvent>
export declare const moves: Observable<MouseEvent>
export declare const ups: Observable<MouseEvent>
export declare const keys: Observable<KeyboardEvent>

// Values
export declare const source: Observable<unknown>
export declare const numbers: Observable<number>
export declare const ticks: Observable<number>
export declare const width: Observable<number>
export declare const height: Observable<number>
export declare const lines: Observable<string>
export declare const queries: Observable<string>
export declare const paused: Observable<boolean>
export declare const cards: Observable<Card>
export declare const edits: Observable<Card>
export declare const files: Observable<File>
export declare const jobs: Observable<{ done: boolean }>
export declare const messages: Observable<{ delay: number }>
export declare const results: Observable<{ ok: boolean }>
export declare const users: Observable<{ id: string; admin: boolean }>

// Requests, each of which emits one answer
export declare const request: Observable<string>
export declare const cached: Observable<string>
export declare const fresh: Observable<string>
export declare const requests: Observable<Observable<string>>
export declare function upload(file: File): Promise<void>
export declare function readFile(path: string, done: (error: Error | null, text: string) => void): void
export declare const api: {
  cards(): Promise<Card[]>
  page(number: number): Promise<{ next?: number }>
  save(card: Card): Promise<Card>
  search(query: string, signal: AbortSignal): Promise<Card[]>
  settings(): Promise<object>
  status(): Promise<string>
  user(): Promise<string>
}
