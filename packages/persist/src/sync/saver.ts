import { noop } from '@millrace/observable'
import type { Backup } from '../format/backup.ts'
import type { Reset, StoredDocument } from '../format/document.ts'
import { andThen, isPromise, itemDocuments } from '../storage/documents.ts'
import { backupsOf, databaseOf } from '../storage/indexed-db.ts'
import { rowDocuments } from '../storage/row-documents.ts'
import type { PersistOptions, PersistStorage } from '../types.ts'
import type { PreparedWrite, Replica } from './replica.ts'
import { createUpgrader } from './upgrader.ts'

/** What tabs tell each other. Millrace 0.1.0 takes anything but `'cleared'` for `'changed'`. */
export type Message = 'changed' | 'cleared' | { reset?: Reset; backup?: Backup }

/** Moves data between a replica and its storage. With a synchronous storage, each step ends before it returns. */
export interface Saver {
  /** Whether the storage lacks a change, a migration or a removal. */
  hasWork(): boolean
  /** Whether a key of localStorage belongs to this saver. */
  isOwnKey(name: string): boolean
  /** Settles when the step that is in flight has ended. No other step may start before that. */
  inFlight(): Promise<unknown> | undefined
  /** Merges the stored state into the replica. */
  read(): unknown
  /** Reads, and then writes what the storage lacks. */
  write(): unknown
  /** Clears the replica. With `remove`, the next write removes the stored data too. */
  clear(remove: boolean): void
  receive(backup: Backup): void
  mustRemove(): boolean
  isSynchronous(): boolean
  /** Leaves the unsaved work for the next page. Returns false if that is not possible. */
  backUp(): boolean
  close(): void
}

export function createSaver(
  storage: PersistStorage,
  options: PersistOptions,
  replica: Replica,
  broadcast: (message: Message) => void,
): Saver {
  const { key } = options
  const database = databaseOf(storage)
  const documents = database ? rowDocuments(database, key) : itemDocuments(storage, key)
  const backups = backupsOf(storage, key)
  const upgrade = createUpgrader(options, replica.page, backups)
  let inFlight: Promise<unknown> | undefined
  /** Counts the clears. What a step has read before a clear is stale. */
  let generation = 0
  let mustRemove = false
  /** The last read found backups, or a document that had to be migrated. */
  let isUpgradeUnsaved = false
  /** A write that reports a failure may still have been stored, so the next one that succeeds announces it too. */
  let mustAnnounce = false
  /** The backups that this page has left, by name. It can outlive them in the back/forward cache. */
  const ownBackups = new Map<string, Backup>()

  function track(result: unknown): unknown {
    if (!isPromise(result)) return result
    inFlight = Promise.resolve(result)
      .catch(noop)
      .then(() => (inFlight = undefined))
    return result
  }

  function merge(stored: StoredDocument | undefined): ReturnType<typeof upgrade> {
    for (const [name, backup] of ownBackups) {
      if (backups?.names().includes(name)) continue
      replica.forget(backup)
      ownBackups.delete(name)
    }
    const upgraded = upgrade(stored)
    replica.merge(upgraded.document)
    isUpgradeUnsaved = upgraded.document !== stored || upgraded.backupNames.length > 0
    return upgraded
  }

  function remove(): unknown {
    const started = generation
    const names = backups?.names() ?? []
    return andThen(documents.remove(), () => {
      backups?.remove(names)
      mustRemove = generation !== started
      broadcast('cleared')
    })
  }

  function update(): unknown {
    const started = generation
    let prepared: (PreparedWrite & { backupNames: string[] }) | undefined
    const updating = documents.update((stored) => {
      if (generation !== started) return undefined
      const { document, backupNames } = merge(stored)
      prepared = { ...replica.prepareWrite(), backupNames }
      if (document !== stored) prepared.document ??= document
      mustAnnounce ||= !!prepared.document
      return prepared.document
    })
    return andThen(updating, () => {
      if (!prepared) return
      prepared.confirm()
      isUpgradeUnsaved = false
      backups?.remove(prepared.backupNames)
      for (const name of prepared.backupNames) ownBackups.delete(name)
      if (mustAnnounce) broadcast('changed')
      mustAnnounce = false
      if (prepared.error) throw prepared.error
    })
  }

  return {
    hasWork: () => mustRemove || isUpgradeUnsaved || replica.isUnsaved(),
    isOwnKey: (name) => name === key || !!backups?.isName(name),
    inFlight: () => inFlight,
    read() {
      const started = generation
      return track(documents.read((stored) => generation === started && merge(stored)))
    },
    write: () => track(mustRemove ? remove() : update()),
    receive: (backup) => backups?.receive(backup),
    clear(remove) {
      generation++
      mustRemove ||= remove
      isUpgradeUnsaved = false
      const reset = replica.clear()
      if (remove && reset) broadcast({ reset })
    },
    mustRemove: () => mustRemove,
    isSynchronous: documents.isSynchronous,
    backUp() {
      if (!backups) return false
      try {
        for (const backup of [
          mustRemove && replica.prepareBackup(true),
          replica.isUnsaved() && replica.prepareBackup(),
        ]) {
          if (!backup) continue
          ownBackups.set(backups.write(backup), backup)
          broadcast({ backup })
        }
        return true
      } catch {
        return false
      }
    },
    close: () => database?.close(),
  }
}
