import { BehaviorSubject } from '@millrace/observable'
import { type CopyMeta, definesSecrets, type Plugin, usageError } from '@millrace/store'
import { checkOutbox } from '../diagnostics/diagnostics.ts'
import { openStorage } from '../storage/open-storage.ts'
import { isClient } from '../storage/page.ts'
import { type Connection, connectOutbox } from './connection.ts'
import { emptyStatus } from './status.ts'
import type { Outbox, OutboxOptions } from './types.ts'

function validateOptions({ key, tasks, owner, retry }: OutboxOptions): void {
  const isTask = (task: unknown): boolean =>
    typeof task === 'string' ? !!task : 'fulfilled' in Object(task) && 'start' in Object(task)
  const isOptionalFunction = (value: unknown): boolean => value === undefined || typeof value === 'function'
  const problem = [
    (typeof key !== 'string' || !key) && 'key',
    !(Array.isArray(tasks) && tasks.every(isTask)) && 'tasks',
    !isOptionalFunction(owner) && 'owner',
    !(
      typeof (retry ?? {}) === 'object' &&
      isOptionalFunction(retry?.when) &&
      (isOptionalFunction(retry?.delay) || (retry?.delay as number) >= 0)
    ) && 'retry',
  ].find(Boolean)
  if (problem) throw usageError('bad-outbox-option', problem)
}

/**
 * Stores the requests of some tasks before they run, and sends them in order until each has ended: across reloads,
 * tabs and time offline. A request may be sent more than once, always with the same `requestId`.
 * @example
 * const writes = outbox({ key: 'app', storage: indexedDbStorage(), tasks: [save] })
 * const store = createStore({ slices: [cards], effects: [save], plugins: [writes] })
 * writes.status$.subscribe(({ status, waiting }) => console.log(status, waiting.length))
 */
export function outbox<State = unknown>(options: OutboxOptions<State>): Outbox<State>
export function outbox(options: OutboxOptions): Outbox {
  validateOptions(Object(options))
  const types = options.tasks.map((task) => (typeof task === 'string' ? task : task.type))
  const withSecret = types.find(definesSecrets)
  if (withSecret) throw usageError('secret-in-outbox', withSecret)

  const statuses = new BehaviorSubject(emptyStatus('loading'))
  let connection: Connection | undefined
  let storageError: Error | undefined

  /** Undefined if there is no storage. */
  function connectionFor(command: string): Connection | undefined {
    if (connection || statuses.value.status === 'off') return connection
    throw new Error(`outbox: ${command} needs a store that has this plugin.`)
  }

  const connect: Plugin['connect'] = (host) => {
    if (connection) throw new Error('This plugin belongs to another store. Call outbox for each.')
    try {
      const storage = openStorage(options.storage)
      if (!storage && isClient()) {
        storageError = new Error('The outbox has no storage, so a reload may lose requests.')
        host.report(storageError)
      }
      connection = storage && connectOutbox(host, storage, options, types, statuses)
      return connection?.hooks ?? {}
    } finally {
      if (!connection) statuses.next({ ...emptyStatus('off'), storageError })
    }
  }

  const plugin: Outbox = {
    name: 'outbox',
    connect,
    ready: new Promise((resolve) => {
      statuses.subscribe({ next: ({ status }) => status !== 'loading' && resolve(), complete: resolve })
    }),
    status$: statuses.asObservable(),
    async flush() {
      if (storageError) throw storageError
      return connectionFor('flush')?.flush()
    },
    resume: () => connectionFor('resume')?.resume(),
    retry: (id) => connectionFor('retry')?.retry(id) ?? false,
    discard: (id) => connectionFor('discard')?.discard(id) ?? false,
  }
  checkOutbox(plugin, options)
  return plugin
}

/**
 * Whether the outbox has dispatched this action only to keep this tab in step: it repeats a request from another tab
 * or from before a reload, or an outcome from the tab that sent the request.
 * @example
 * createEffect('cards/announce', ({ on }) =>
 *   on(save.fulfilled).pipe(
 *     filter((action) => !isOutboxCopy(action)),
 *     map(({ payload }) => ({ type: 'cards/announced', payload })),
 *   ),
 * )
 */
export const isOutboxCopy = (action: { type: string; meta?: unknown }): boolean =>
  (action.meta as CopyMeta | undefined)?.copy === true
