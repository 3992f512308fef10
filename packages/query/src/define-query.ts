import { noop, Observable } from '@millrace/observable'
import {
  createTask,
  creatorFor,
  type EffectHost,
  noteNeedsTask,
  type Store,
  type Task,
  type TaskError,
  type TaskOptions,
  trackedTaskTypes,
  usageError,
} from '@millrace/store'
import { entryKey } from './cache/entry-key.ts'
import { createSelect, plainReader, type Reader, skipToken } from './cache/select-result.ts'
import type { Client } from './client/client.ts'
import { GET_CLIENT, runQuery } from './client/run-query.ts'
import type { Definition, Paging } from './definition.ts'
import { parseShape } from './records/enabled.ts'
import type { CacheOptions, QuerySource } from './types.ts'

export type AnyOptions = CacheOptions<unknown, unknown> &
  Pick<TaskOptions<unknown, unknown>, 'run'> & { records?: unknown }

/** A 4xx answer would be the same next time, except for a timeout or a rate limit. */
function isWorthRetrying(error: TaskError): boolean {
  const status = Number(error.status)
  return !(status >= 400 && status < 500) || status === 408 || status === 429
}

function validate(type: string, options: AnyOptions): void {
  for (const name of ['staleTime', 'gcTime', 'refetchInterval'] as const) {
    const time = options[name] ?? 0
    const limit = name === 'staleTime' ? Infinity : 2 ** 31
    const isTime = typeof time === 'number' && time >= 0 && (time < limit || time === Infinity)
    if (!isTime && !(name === 'refetchInterval' && (time === false || typeof time === 'function')))
      throw usageError('bad-task-option', type, name, 'milliseconds under 24 days, or Infinity')
  }
  if (!Array.isArray(options.invalidateOn ?? []))
    throw usageError('bad-task-option', type, 'invalidateOn', 'an array')
}

/** What `createQuery` and `createInfiniteQuery` share. */
export function defineQuery(
  type: string,
  options: AnyOptions,
  paging?: Paging,
): QuerySource<unknown, unknown> {
  const { run, retry = 3, timeout } = options
  validate(type, options)
  const task = createTask(type, {
    run,
    timeout,
    retry: { when: isWorthRetrying, ...(typeof retry === 'number' ? { count: retry } : retry) },
    concurrency: 'join',
    key: (arg: unknown) => entryKey(type, arg),
  }) as unknown as Task<unknown>
  trackedTaskTypes.add(type)

  function sourceOf(reader: Reader): QuerySource<unknown, unknown> {
    const select = createSelect(type, reader)
    return {
      select,
      hold,
      check,
      task: task as never,
      observe(store, arg) {
        // Both throw here, where the mistake is, rather than into the stream.
        const results = (store as Store).select(select(arg))
        check(store)
        return new Observable((out) => {
          out.add(hold(store, arg))
          return results.subscribe(out)
        })
      },
    }
  }

  function check(store: unknown): Client | undefined {
    const client = (store as Store).run(task, GET_CLIENT)
    // A store that has been disposed of gives a promise.
    return 'slots' in client ? (client as unknown as Client) : undefined
  }

  function hold(store: unknown, arg: unknown, minStaleTime?: number): () => void {
    const client = arg === skipToken ? undefined : check(store)
    return client?.hold(store as Store, client.slotOf(type, arg), minStaleTime) ?? noop
  }

  const records = options.records === undefined ? undefined : parseShape(type, options.records)
  const source = sourceOf(records?.recordReader ?? plainReader)
  const cancel = creatorFor(task.cancel.type, (arg?: unknown) => ({
    payload: arg === undefined ? arg : entryKey(type, arg),
  }))
  const setData = creatorFor(`${type}/set`, (arg: unknown, payload: unknown) => ({ payload, meta: { arg } }))
  noteNeedsTask(setData, type)
  const definition: Definition = {
    type,
    options,
    task,
    records,
    cancel,
    startTask: task.start,
    select: source.select,
    paging,
  }
  return Object.assign(task, source, {
    start: (host: EffectHost) => runQuery(host, definition),
    cancel,
    key: undefined,
    invalidate: creatorFor(`${type}/invalidated`),
    setData,
    ...(records && { ids: sourceOf(records.idReader) }),
  })
}
