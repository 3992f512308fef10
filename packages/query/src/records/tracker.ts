import {
  ADDED,
  changedKeys,
  keyOf,
  lookUp,
  RESET,
  RESTORED,
  type RecordId,
  reuse,
  shallowEqual,
  type Table,
  type UnknownAction,
} from '@millrace/store'
import { entryIn, selectCache } from '../cache/query-cache.ts'
import { changeOf, type Entry } from '../cache/state.ts'
import type { Client } from '../client/client.ts'
import { type Holders, updateHolders } from './holders.ts'
import { createListTimes, isList } from './list-times.ts'
import type { RecordSlice, RecordTracker } from './types.ts'

export function createTracker(client: Client, slice: RecordSlice): RecordTracker {
  const { host, fetches } = client
  const { name } = slice
  const holders: Holders = new Map()
  /** When each record last changed, for as long as an older fetch is in flight. */
  const changedAt = new Map<string, number>()
  /** When the app wrote each record that no later list has had. */
  const writtenAt = new Map<string, number>()
  /** Those of them that the app has added. */
  const added = new Set<string>()
  const cachedLists = createListTimes(client, name, 'cached')
  const observedLists = createListTimes(client, name, 'observed')
  const unheld = new Set<string>()
  let entries: Table<Entry> = {}
  let records: Table<unknown> = {}
  let sliceState = slice.confirmedStateIn(host.getState())
  let isWaitingForWrite = false
  /** When the newest list was fetched. */
  let listedAt = 0

  const confirmedIn = (state: unknown): Table<unknown> =>
    slice.confirmedStateIn(state)?.collection.records ?? {}

  // Fetches are listed in the order in which they began.
  const oldestFetch = (): number => fetches.values().next().value?.startedAt ?? Infinity

  const hasChangedSince = (key: string, time: number): boolean => (changedAt.get(key) as number) > time

  function evict(): void {
    const state = host.liveState()
    const [confirmed, visible] = [confirmedIn(state), slice.selectLayout(state).records]
    const ids = []
    const [hasOlderCached, hasOlderObserved] = [cachedLists(), observedLists()]
    isWaitingForWrite = false
    for (const key of unheld) {
      const record = lookUp(confirmed, key)
      if (record === undefined || holders.has(key)) unheld.delete(key)
      // An older fetch in flight would bring the record back without the app's change.
      else if (lookUp(visible, key) !== record || (writtenAt.has(key) && changedAt.has(key)))
        isWaitingForWrite = true
      else {
        const time = writtenAt.get(key)
        // A record that a newer list has left out may have been deleted, so it waits only for the lists on screen.
        const isKept = time && (added.has(key) || time > listedAt ? hasOlderCached : hasOlderObserved)(time)
        if (!isKept) ids.push(slice.selectId(record))
      }
    }
    if (ids.length) client.send('queries/evicted', { keys: [], evicted: { [name]: ids } })
  }

  function invalidate(key: string): void {
    client.send(`${client.slots.get(key)?.type}/invalidated`, { keys: [key], invalidate: true })
  }

  function forgetWrite(key: string): void {
    writtenAt.delete(key)
    added.delete(key)
  }

  /** A record that has left its last list may have been deleted. Its details alone must not keep it in the views. */
  function doubtDetails(key: string): void {
    const entryKeys = [...(holders.get(key) ?? [])]
    if (!lookUp(records, key) || entryKeys.some((at) => isList(lookUp(entries, at), name))) return
    for (const slot of entryKeys.flatMap((at) => client.slots.get(at) ?? [])) {
      if (slot.observers || slot.fetch) invalidate(slot.key)
      else {
        client.send('queries/expired', { keys: [slot.key], remove: true, fetch: null })
        client.review(slot)
      }
    }
  }

  function follow(isWrite: boolean, isLoaded: boolean, isNewList?: boolean): void {
    const state = host.getState()
    const [oldEntries, oldRecords] = [entries, records]
    entries = selectCache(state).collection.records
    records = confirmedIn(state)
    if (entries === oldEntries && records === oldRecords && !isWaitingForWrite && !changedAt.size) return
    const incomplete = new Set<string>()
    let haveEntriesChanged = false
    function idsOf({ holds }: Entry): RecordId[] | undefined {
      haveEntriesChanged ||= !!holds?.[name]
      return holds?.[name]
    }
    updateHolders(holders, idsOf, oldEntries, entries, (key) => {
      if (!holders.has(key)) unheld.add(key)
      else if (isNewList) doubtDetails(key)
    })
    changedKeys(oldRecords, records, (key) => {
      const time = ++client.sequence
      const isRemoved = lookUp(records, key) === undefined
      // What the storage does to a record in use is another tab's write.
      const isEdit = isWrite || (isLoaded && (isRemoved ? holders.has(key) : !!lookUp(oldRecords, key)))
      if (isEdit && fetches.size) changedAt.set(key, time)
      if (isRemoved) {
        // An evicted record has not been deleted, so an answer in flight may bring it back.
        if (!isEdit) changedAt.delete(key)
        forgetWrite(key)
        unheld.delete(key)
        // Another tab has deleted it, or has evicted it before it knew of these entries. Only the server can tell.
        if (isLoaded) for (const entryKey of holders.get(key) ?? []) incomplete.add(entryKey)
        return
      }
      if (isWrite || isLoaded) writtenAt.set(key, time)
      if (isWrite && !lookUp(oldRecords, key)) added.add(key)
      if (!holders.has(key)) unheld.add(key)
    })
    incomplete.forEach(invalidate)
    if (changedAt.size && (haveEntriesChanged || !fetches.size)) {
      const oldest = oldestFetch()
      for (const [key, time] of changedAt) if (time <= oldest) changedAt.delete(key)
    }
    // Stored entries and stored records may arrive apart, so loading evicts nothing.
    if (unheld.size && !isLoaded && (haveEntriesChanged || isWaitingForWrite)) evict()
  }

  /**
   * A write that finds no record to change leaves no trace, as when an outbox deletes one while the page loads. A first
   * answer in flight may have that record as it was, so it is fetched again.
   */
  function noteMissedWrite(action: UnknownAction): void {
    const before = sliceState
    sliceState = slice.confirmedStateIn(host.getState())
    if (!slice.handles(action.type) || changeOf(action) || !shallowEqual(before, sliceState)) return
    for (const { slot, earlierData } of fetches.values())
      if (earlierData === undefined && client.queries.get(slot.type)?.records?.slices.includes(slice))
        invalidate(slot.key)
  }

  follow(false, true)
  return {
    follow(action) {
      const isLoaded = action.type === RESTORED || action.type === ADDED
      const change = changeOf(action)
      const key = (change?.entry && change.keys[0]) ?? ''
      const isNewList = !!key && isList(entryIn(selectCache(host.getState()), key), name)
      if (isNewList) listedAt = Math.max(listedAt, client.slots.get(key)?.fetchedAt ?? 0)
      follow(!isLoaded && action.type !== RESET && !change, isLoaded, isNewList)
      // The storage had older records, and so no other tab's write.
      if (action.type === 'queries/kept')
        for (const record of change?.records?.[name] ?? []) changedAt.delete(keyOf(slice.selectId(record)))
      noteMissedWrite(action)
    },
    resolve(record, key, old, startedAt, isInList) {
      // An outdated answer may still have fields that the stored record lacks.
      if (hasChangedSince(key, startedAt))
        return old && slice.merge ? reuse(old, { ...(record as object), ...old }) : old
      if (oldestFetch() < startedAt) changedAt.set(key, startedAt)
      if (isInList) forgetWrite(key)
      return reuse(old, old && slice.merge ? { ...old, ...(record as object) } : record)
    },
    noteGone(key, startedAt) {
      const isNews = !hasChangedSince(key, startedAt)
      if (isNews) forgetWrite(key)
      return isNews
    },
    recordsOf: (entry, state) =>
      (entry.holds?.[name] ?? []).flatMap((id) => lookUp(confirmedIn(state), keyOf(id)) ?? []),
  }
}
