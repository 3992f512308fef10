import type { EffectHost, Store } from '@millrace/store'
import { copyArgument, entryKey } from '../cache/entry-key.ts'
import { entryIn, fetchIn, selectCache } from '../cache/query-cache.ts'
import { type CacheChange, type CacheState, withChange } from '../cache/state.ts'
import type { RecordTracker } from '../records/types.ts'
import { followState } from './follow-state.ts'
import { isHidden, isOffline, isTimeTravelling, watchPage } from './page.ts'
import type { Fetch, RunningQuery, Slot } from './slot.ts'
import { after, now } from './timers.ts'

const DEFAULT_GC_TIME = 5 * 60_000
/**
 * A preloaded entry is fresh for at least this long, so that hydration does not fetch it again. Any entry from
 * elsewhere is kept as long, since hydration or another tab may be using it.
 */
const TIME_TO_HYDRATE = 10_000

/** Decides when the entries of one store are fetched and removed. All of the store's queries share it. */
export interface Client {
  readonly host: EffectHost
  readonly queries: Map<string, RunningQuery>
  readonly slots: Map<string, Slot>
  /** By request id. */
  readonly fetches: Map<string | undefined, Fetch>
  /** By slice name. */
  readonly trackers: Map<string, RecordTracker>
  /** Counts fetches and writes, to tell which came first. */
  sequence: number
  cache(): CacheState
  /** The slot of an argument, which is made if there is none. */
  slotOf(type: string, arg: unknown, key?: string): Slot
  /** The slots of one query. */
  slotsOf(type: string): Set<Slot>
  isStale(slot: Slot, minStaleTime?: number): boolean
  /** Adds an observer, and returns the function that removes it. */
  hold(store: Store, slot: Slot, minStaleTime?: number): () => void
  /** Has the slot looked at in a microtask, so that all that happens to it in one tick has one result. */
  review(slot: Slot): void
  /** Holds reviews back until the next task, so that components can unmount first. */
  postpone(): void
  /** Stops the slot from expiring. */
  keep(slot: Slot): void
  send(type: string, change: CacheChange): void
  dispose(): void
}

export function createClient(host: EffectHost): Client {
  const queries: Client['queries'] = new Map()
  const slots: Client['slots'] = new Map()
  const slotsByType: Record<string, Set<Slot>> = Object.create(null)
  const toReview = new Set<Slot>()
  const expired = new Set<Slot>()
  const stops: (() => void)[] = []
  let store: Store | undefined
  let stopPostponing: (() => void) | undefined
  let stopSweep: (() => void) | undefined
  let isFlushDue = false

  const cache = (): CacheState => selectCache(host.liveState())
  const optionsOf = (slot: Slot): RunningQuery['options'] => queries.get(slot.type)?.options ?? {}
  const isSuspended = (): boolean => !!store && isTimeTravelling(store, host.liveState())
  const send: Client['send'] = (type, change) => host.emit('queries', withChange({ type }, change))

  function slotsOf(type: string): Set<Slot> {
    slotsByType[type] ??= new Set()
    return slotsByType[type]
  }

  function drop(slot: Slot): string {
    keep(slot)
    toReview.delete(slot)
    slots.delete(slot.key)
    slotsOf(slot.type).delete(slot)
    return slot.key
  }

  function isStale(slot: Slot, minStaleTime = 0): boolean {
    const entry = entryIn(cache(), slot.key)
    const { error, isPreloaded } = fetchIn(cache(), slot.key) ?? {}
    if (!entry || entry.isInvalid || error || queries.get(slot.type)?.records?.areLost(entry)) return true
    const age = now() - (isPreloaded ? (slot.preloadedAt as number) : entry.updatedAt)
    const staleTime = Math.max(
      optionsOf(slot).staleTime ?? 0,
      minStaleTime,
      isPreloaded ? TIME_TO_HYDRATE : 0,
    )
    // A negative age means that the clock has been set back.
    return !(age >= 0 && age < staleTime)
  }

  function setPaused(slot: Slot, isPaused: boolean): void {
    if (isPaused !== !!fetchIn(cache(), slot.key)?.isPaused)
      send(`${slot.type}/${isPaused ? 'paused' : 'resumed'}`, { keys: [slot.key], fetch: { isPaused } })
  }

  function fetchFor(slot: Slot, query: RunningQuery): void {
    const controller = new AbortController()
    const dispatch = (action: unknown): void => host.emit(slot.type, action)
    slot.controller = controller
    slot.asksForNextPage = !slot.isDue
    // A middleware may swallow the request, and then no action ends it.
    void query.run(slot.arg, dispatch, controller).then(() => {
      if (slot.controller === controller) slot.controller = slot.asksForNextPage = undefined
    })
  }

  function keepFresh(slot: Slot, query: RunningQuery): void {
    const { fetch } = slot
    const { refetchInterval, networkMode } = query.options
    const mustPause = isOffline() && networkMode !== 'always'
    if (mustPause) slot.controller?.abort()
    // A restart is left to finish, or a stream of invalidations would keep any answer from arriving.
    else if (fetch?.isOutdated && !fetch.isOverwritten && !slot.isRestart) {
      slot.isRestart = true
      slot.restarts = (slot.restarts ?? 0) + 1
      fetch.cancelledBy = 'restart'
      host.emit(slot.type, query.cancel(slot.arg))
    }
    if (slot.fetch || slot.controller) return
    if (slot.isDue || slot.wantsNextPage) return mustPause ? setPaused(slot, true) : fetchFor(slot, query)
    setPaused(slot, false)
    if (slot.stopPolling) return
    const interval =
      typeof refetchInterval === 'function' ? refetchInterval(query.dataOf(slot.arg)) : refetchInterval
    if (!interval || interval >= 2 ** 31) return
    slot.stopPolling = after(interval, () => {
      slot.stopPolling = undefined
      // A hidden page does not poll. It catches up when it is shown.
      slot.missedPoll = isHidden()
      slot.isDue ||= !slot.missedPoll
      if (slot.isDue) review(slot)
    })
  }

  function letGo(slot: Slot): void {
    const { gcTime = DEFAULT_GC_TIME } = optionsOf(slot)
    slot.controller?.abort()
    slot.stopPolling = void slot.stopPolling?.()
    slot.isDue = slot.wantsNextPage = slot.isRestart = false
    setPaused(slot, false)
    if (slot.fetch || slot.observers) return
    // With nothing in the state, no action need name its argument, which may be that of a user who has logged out.
    if (!entryIn(cache(), slot.key) && !fetchIn(cache(), slot.key)) return void drop(slot)
    if (gcTime === Infinity) return
    slot.stopExpiry ??= after(
      Math.max(gcTime, slot.isForeign ? TIME_TO_HYDRATE : 0),
      () => {
        // One action removes all entries that expire together.
        expired.add(slot)
        stopSweep ??= after(0, () => {
          stopSweep = undefined
          flush()
        })
      },
      true,
    )
  }

  function reviewNow(slot: Slot): void {
    const query = queries.get(slot.type)
    toReview.delete(slot)
    try {
      if (!slot.observers) letGo(slot)
      else if (query) keepFresh(slot, query)
    } catch (error) {
      host.report(error, { source: 'effect', name: slot.type })
    }
  }

  function flush(): void {
    isFlushDue = false
    if (stopPostponing || !queries.size || isSuspended()) return
    for (const slot of [...toReview]) reviewNow(slot)
    const keys = [...expired].map(drop)
    if (keys.length) send('queries/expired', { keys, remove: true, fetch: null })
  }

  function review(slot: Slot): void {
    toReview.add(slot)
    if (!isFlushDue) void Promise.resolve().then(flush)
    isFlushDue = true
  }

  function postpone(): void {
    stopPostponing ??= after(0, () => {
      stopPostponing = undefined
      flush()
    })
  }

  function keep(slot: Slot): void {
    slot.stopExpiry = void slot.stopExpiry?.()
    expired.delete(slot)
  }

  function onPageEvent({ type }: Event): void {
    for (const slot of slots.values()) {
      if (!slot.observers) continue
      const { refetchOnWindowFocus = true, refetchOnReconnect = true } = optionsOf(slot)
      const isShown = type === 'visibilitychange' && !isHidden()
      const mayRefetch = isShown ? refetchOnWindowFocus : type === 'online' && refetchOnReconnect
      slot.isDue ||= (isShown && slot.missedPoll) || (mayRefetch && !slot.fetch && isStale(slot))
      review(slot)
    }
  }

  function connect(given: Store): void {
    let wasSuspended = false
    const onChange = (): void => {
      const isNow = isSuspended()
      if (wasSuspended && !isNow) postpone()
      wasSuspended = isNow
    }
    store = given
    onChange()
    stops.push(watchPage(onPageEvent), store.subscribe(onChange))
  }

  const client: Client = {
    host,
    queries,
    slots,
    fetches: new Map(),
    trackers: new Map(),
    sequence: 0,
    cache,
    isStale,
    review,
    postpone,
    keep,
    send,
    slotsOf,
    slotOf(type, arg, given) {
      const key = given ?? entryKey(type, arg)
      let slot = slots.get(key)
      if (!slot) {
        slot = { key, type, arg, observers: 0, isForeign: !!given }
        slots.set(key, slot)
        review(slot)
      }
      // The app's own argument is preferred to a stored one, in which JSON has turned Dates into strings.
      if (!given) [slot.type, slot.arg] = [type, copyArgument(type, arg)]
      slotsOf(slot.type).add(slot)
      return slot
    },
    hold(given, slot, minStaleTime) {
      if (!store) connect(given)
      keep(slot)
      slot.observers++
      slot.isForeign = false
      slot.isDue ||= !slot.fetch && isStale(slot, minStaleTime)
      if (isSuspended()) review(slot)
      else reviewNow(slot)
      return () => {
        if (!--slot.observers) review(slot)
      }
    },
    dispose() {
      for (const stop of [...stops, stopPostponing, stopSweep]) stop?.()
      for (const slot of slots.values()) {
        slot.stopPolling?.()
        keep(slot)
      }
    },
  }
  stops.push(followState(client))
  return client
}
