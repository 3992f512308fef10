import {
  type EffectHost,
  type Outcome,
  type RunningEffect,
  rejectionOf,
  requestIdOf,
  sliceStateIn,
  type UnknownAction,
  usageError,
} from '@millrace/store'
import { CACHE_NAME, entryIn } from '../cache/query-cache.ts'
import { changeOf, withChange } from '../cache/state.ts'
import type { Definition } from '../definition.ts'
import type { QueryError } from '../types.ts'
import { createClient } from './client.ts'
import { clients } from './clients.ts'
import { endFetch } from './end-fetch.ts'
import { followInvalidations } from './invalidation.ts'
import type { RunningQuery, Slot } from './slot.ts'
import { storeData } from './store-data.ts'

/** As the payload of `store.run`, it gives the store's client at once, which is how `observe` reaches that. */
export const GET_CLIENT: unique symbol = /* @__PURE__ */ Symbol()

const argOf = (action: UnknownAction): unknown => (action.meta as { arg: unknown }).arg

/** Runs a query in one store: it starts the task underneath, and writes into its actions what they do to the cache. */
export function runQuery(host: EffectHost, definition: Definition): RunningEffect {
  const { type, task, options, records: shape, paging } = definition
  const client = clients.get(host.liveState) ?? createClient(host)
  client.queries.get(type)?.detach()
  const runner = definition.startTask(host) as Required<RunningEffect>
  const records = shape?.bind(client)
  const query: RunningQuery = {
    options,
    records,
    paging,
    run: runner.run,
    cancel: definition.cancel,
    detach() {
      for (const stop of stops) stop?.()
    },
    dataOf: (arg) => definition.select(arg)(host.liveState()).data,
  }

  const dataIn = (slot: Slot): unknown => entryIn(client.cache(), slot.key)?.data

  function describeEnd(action: UnknownAction): UnknownAction {
    const fetch = client.fetches.get(requestIdOf(action))
    if (!fetch) return action
    const { slot } = fetch
    // A next page has nothing to follow if its entry has gone, or if another tab has changed the pages.
    const isUnusable = fetch.isOverwritten || (fetch.isNextPage && fetch.earlierData !== dataIn(slot))
    if (task.fulfilled.match(action) && !isUnusable)
      return storeData(client, action, slot, action.payload, fetch)
    const error = !isUnusable &&
      action.error && { ...action.error, ...('payload' in action && { payload: action.payload }) }
    return withChange(action, {
      keys: [slot.key],
      ...(!!error && records?.describeFailure(fetch, error as QueryError)),
      fetch: { requestId: '', isNextPage: false, ...(!!error && { error: error as QueryError }) },
    })
  }

  function describeStart(action: UnknownAction): UnknownAction {
    const slot = client.slotOf(type, argOf(action))
    const fetch = { requestId: requestIdOf(action), isNextPage: !!slot.asksForNextPage, isPaused: false }
    return withChange(action, { keys: [slot.key], fetch })
  }

  function begin(action: UnknownAction): void {
    const slot = client.slotOf(type, argOf(action))
    const isNextPage = changeOf(action)?.fetch?.isNextPage
    slot.fetch = { slot, startedAt: ++client.sequence, isNextPage, earlierData: dataIn(slot) }
    slot.stopPolling = void slot.stopPolling?.()
    slot.isDue = slot.missedPoll = slot.asksForNextPage = false
    client.keep(slot)
    client.fetches.set(requestIdOf(action), slot.fetch)
  }

  function describeSet(action: UnknownAction): UnknownAction {
    const slot = client.slotOf(type, argOf(action))
    const { payload } = action
    const entry = entryIn(client.cache(), slot.key)
    const data =
      typeof payload === 'function'
        ? payload(entry && records ? records.confirmedData(entry) : entry?.data)
        : payload
    // As in `old && { ...old, title }`, where there is no entry to change.
    if (data === undefined) return { ...action, payload: data }
    if (slot.fetch) slot.fetch.isOutdated = slot.fetch.isOverwritten = true
    client.keep(slot)
    client.review(slot)
    return storeData(client, action, slot, data)
  }

  function noteCancel({ payload: key }: UnknownAction): void {
    for (const fetch of client.fetches.values())
      if (fetch.slot.type === type && (key ?? fetch.slot.key) === fetch.slot.key) fetch.cancelledBy ??= 'app'
  }

  const on = (name: string, listener: (action: UnknownAction) => void): (() => void) =>
    host.listen([`${type}/${name}`], ({ action }) => listener(action))

  const stops = [
    host.intercept(task.pending.type, describeStart),
    host.intercept(`${type}/set`, describeSet),
    on('pending', begin),
    paging?.follow(client, definition),
    on('cancelRequested', noteCancel),
    ...['fulfilled', 'rejected', 'cancelled'].flatMap((name) => [
      host.intercept(`${type}/${name}`, describeEnd),
      on(name, (action) => endFetch(client, requestIdOf(action), name === 'cancelled')),
    ]),
    ...followInvalidations(client, definition),
  ]
  clients.set(host.liveState, client)
  client.queries.set(type, query)

  async function run(...[arg, dispatch, runOptions]: Parameters<RunningQuery['run']>): Promise<unknown> {
    for (;;) {
      const slot = client.slotOf(type, arg)
      const signal = runOptions?.signal
      if (!signal?.aborted && !client.isStale(slot)) return { status: 'fulfilled', value: query.dataOf(arg) }
      // An answer that was asked for before an invalidation will not do for a caller who came after it.
      const isTooOld = slot.fetch?.isOutdated || slot.fetch?.isNextPage
      const { restarts } = slot
      const outcome = (await runner.run(slot.arg, dispatch, runOptions)) as Outcome<unknown>
      if (outcome.status === 'fulfilled' && !isTooOld) return { ...outcome, value: query.dataOf(arg) }
      const mustRepeat = outcome.status === 'cancelled' ? slot.restarts !== restarts : isTooOld
      if (!mustRepeat || signal?.aborted) return outcome
    }
  }

  return {
    run(...args) {
      if (!sliceStateIn(host.liveState(), CACHE_NAME)) throw usageError('no-query-slice', type, 'queryCache')
      return args[0] === GET_CLIENT ? (client as never) : run(...args).catch(rejectionOf)
    },
    stop() {
      runner.stop()
      // Deferred, so that the `cancelled` actions come first, and a query that replaces this one has started.
      host.defer(() => {
        if (client.queries.get(type) !== query) return
        query.detach()
        client.queries.delete(type)
        if (!client.queries.size) client.dispose()
      })
    },
  }
}
