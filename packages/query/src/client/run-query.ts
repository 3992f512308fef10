import {
  type EffectHost,
  type Outcome,
  type RunningEffect,
  rejectionOf,
  requestIdOf,
  reuse,
  sliceStateIn,
  type UnknownAction,
  usageError,
} from '@millrace/store'
import { CACHE_NAME, entryIn } from '../cache/query-cache.ts'
import { changeOf, withChange } from '../cache/state.ts'
import type { Definition } from '../definition.ts'
import type { QueryError } from '../types.ts'
import { type Client, createClient } from './client.ts'
import { clients } from './clients.ts'
import { followInvalidations } from './invalidation.ts'
import type { Fetch, RunningQuery, Slot } from './slot.ts'
import { now } from './timers.ts'

/** As the payload of `store.run`, it gives the store's client at once, which is how `observe` reaches that. */
export const GET_CLIENT: unique symbol = /* @__PURE__ */ Symbol()

const argOf = (action: UnknownAction): unknown => (action.meta as { arg: unknown }).arg

export function endFetch(client: Client, requestId: string | undefined, isCancelled?: boolean): void {
  const fetch = client.fetches.get(requestId)
  if (!fetch) return
  const { slot, cancelledBy } = fetch
  client.fetches.delete(requestId)
  slot.fetch = slot.controller = undefined
  // Observers still need a fetch that was cancelled by a reset, by going offline or by another caller's signal.
  const mustRepeat = isCancelled && cancelledBy !== 'app'
  if (fetch.isNextPage && !mustRepeat) slot.wantsNextPage = false
  slot.isDue ||= (fetch.isOutdated && cancelledBy !== 'app') || (mustRepeat && !fetch.isNextPage)
  slot.isRestart = cancelledBy === 'restart'
  client.review(slot)
}

/** Runs a query in one store: it starts the task underneath, and writes into its actions what they do to the cache. */
export function runQuery(host: EffectHost, definition: Definition): RunningEffect {
  const { type, task, options, records: shape, appendPage } = definition
  const client = clients.get(host.liveState) ?? createClient(host)
  client.queries.get(type)?.detach()
  const runner = definition.startTask(host) as Required<RunningEffect>
  const records = shape?.bind(client)
  const query: RunningQuery = {
    options,
    records,
    run: runner.run,
    cancel: definition.cancel,
    detach() {
      for (const stop of stops) stop()
    },
    dataOf: (arg) => definition.select(arg)(host.liveState()).data,
  }

  /** The change that stores `given` as a slot's data. `fetch` is undefined for `setData`. */
  function store(action: UnknownAction, slot: Slot, given: unknown, fetch?: Fetch): UnknownAction {
    const { key, arg } = slot
    const old = entryIn(client.cache(), key)
    const earlier = fetch?.isNextPage ? old : undefined
    const split = records?.split(given, fetch?.startedAt ?? ++client.sequence)
    const payload = split ? split.payload : earlier ? given : reuse(old?.data, given)
    let data = split ? split.data : payload
    if (earlier) data = appendPage?.(earlier.data, data)
    if (split) data = reuse(old?.data, data)
    const isRenewed = fetch && !earlier
    if (isRenewed) slot.fetchedAt = fetch.startedAt
    return withChange(
      { ...action, payload },
      {
        keys: [key],
        entry: {
          query: type,
          arg: old ? old.arg : arg,
          updatedAt: earlier?.updatedAt ?? now(),
          ...(data !== payload && { data }),
          ...((fetch?.isOutdated || (!isRenewed && old?.isInvalid)) && { isInvalid: true }),
          ...(records && { holds: reuse(old?.holds, records.idsIn(data)) }),
        },
        fetch: fetch ? null : { error: undefined, isPreloaded: false },
        ...(split && { records: split.changed }),
      },
    )
  }

  function describeEnd(action: UnknownAction): UnknownAction {
    const fetch = client.fetches.get(requestIdOf(action))
    if (!fetch) return action
    const { slot } = fetch
    // A next page has nothing to follow if its entry has gone.
    const isUnusable = fetch.isOverwritten || (fetch.isNextPage && !entryIn(client.cache(), slot.key))
    if (task.fulfilled.match(action) && !isUnusable) return store(action, slot, action.payload, fetch)
    const error = action.error && { ...action.error, ...('payload' in action && { payload: action.payload }) }
    return withChange(action, {
      keys: [slot.key],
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
    slot.fetch = { slot, startedAt: ++client.sequence, isNextPage }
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
    return store(action, slot, data)
  }

  function wantNextPage({ payload: arg }: UnknownAction): void {
    const slot = client.slotOf(type, arg)
    if (!definition.hasNextPage?.(query.dataOf(arg))) return
    slot.wantsNextPage = true
    client.review(slot)
    if (slot.observers || slot.fetch) return
    slot.asksForNextPage = true
    host.emit(type, task(slot.arg))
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
    on('nextPageRequested', wantNextPage),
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
      const mustRepeat =
        outcome.status === 'fulfilled' || (outcome.status === 'cancelled' && slot.restarts !== restarts)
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
