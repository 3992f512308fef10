import type { EffectHost, RunningEffect, Selector, Task, UnknownAction } from '@millrace/store'
import type { Client } from './client/client.ts'
import type { RecordShape } from './records/types.ts'
import type { CacheOptions, QueryResult } from './types.ts'

/** What an infinite query adds to a plain one. */
export interface Paging {
  appendPage(earlier: unknown, next: unknown): unknown
  follow(client: Client, definition: Definition): () => void
}

/** The parts of a query that are the same in every store. */
export interface Definition {
  paging: Paging | undefined
  type: string
  options: CacheOptions<unknown, unknown>
  task: Task<unknown>
  records: RecordShape | undefined
  startTask(host: EffectHost): RunningEffect
  select(arg: unknown): Selector<unknown, QueryResult<unknown>>
  cancel(arg: unknown): UnknownAction
}
