// A page that unloads cannot wait for IndexedDB, and Chromium often drops a write that starts then. So the page leaves
// its unsaved changes in localStorage, and the next read in any tab merges them.
import { unusableDataError } from '../errors.ts'
import { type AnyBackup, type Backup, parseBackup } from '../format/backup.ts'

/** Part of the stored format. Millrace 0.1.0 uses the first, and stops if it finds format 2 under it. */
const PREFIXES = ['millrace:parting:', 'millrace:unsaved:']

export interface Backups {
  /** Oldest first. The text under a name never changes. */
  names(): string[]
  isName(name: string): boolean
  /** Calls `use` if the backup still exists. An error in either names the backup. */
  read(name: string, use: (backup: AnyBackup) => void): void
  /** Returns the name. Throws if localStorage is full or forbidden. */
  write(backup: Backup): string
  /** For a worker, which has no localStorage. A page sends it each backup that it writes. */
  receive(backup: Backup): void
  remove(names: string[]): void
}

export function openBackups(database: string, key: string): Backups {
  const prefixes = PREFIXES.map((prefix) => prefix + JSON.stringify([database, key]))
  const isName = (name: string): boolean => prefixes.some((prefix) => name.startsWith(prefix))
  const nameOf = ({ stamp }: Backup): string => `${prefixes[1]}${stamp}`
  const received = new Map<string, string>()
  return {
    isName,
    names() {
      try {
        return Object.keys(localStorage).filter(isName).sort()
      } catch {
        // localStorage is missing or forbidden, as in a worker. IndexedDB may still work.
        return [...received.keys()]
      }
    },
    read(name, use) {
      const text = received.get(name) ?? localStorage.getItem(name)
      try {
        if (text !== null) use(parseBackup(text))
      } catch (error) {
        throw unusableDataError(`under ${name} in localStorage cannot be used`, error)
      }
    },
    write(backup) {
      localStorage.setItem(nameOf(backup), JSON.stringify(backup))
      return nameOf(backup)
    },
    receive(backup) {
      if (!('localStorage' in globalThis)) received.set(nameOf(backup), JSON.stringify(backup))
    },
    remove(names) {
      for (const name of names) if (!received.delete(name)) localStorage.removeItem(name)
    },
  }
}
