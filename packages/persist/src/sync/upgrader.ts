import { type AnyBackup, mergeBackup } from '../format/backup.ts'
import type { StoredDocument } from '../format/document.ts'
import { migrate } from '../format/migrate.ts'
import type { Backups } from '../storage/backups.ts'
import type { PersistOptions } from '../types.ts'

type MaybeDocument = StoredDocument | undefined

export interface Upgraded {
  /** The stored document itself if there was nothing to do, and else one that has to be written. */
  document: MaybeDocument
  /** The backups that can go once `document` is stored. */
  backupNames: string[]
}

/** Merges the backups of unloaded pages into a document, and migrates it. The same input is not migrated twice. */
export function createUpgrader(
  options: PersistOptions,
  page: string,
  backups: Backups | undefined,
): (stored: MaybeDocument) => Upgraded {
  const { version = 1 } = options
  let last: (Upgraded & { stored: MaybeDocument }) | undefined

  function withBackups(
    given: MaybeDocument,
    names: string[],
    test: (backup: AnyBackup) => boolean,
  ): MaybeDocument {
    let document = given
    for (const name of names) {
      backups?.read(name, (backup) => {
        // A page that has come back from the back/forward cache still has its own changes.
        if (test(backup) && Object(backup).page !== page) document = mergeBackup(document, backup)
      })
    }
    return document
  }

  return (stored) => {
    const names = backups?.names() ?? []
    if (last && last.stored === stored && `${last.backupNames}` === `${names}`) return last
    // A backup's changes fit only the version that its page had.
    const old = withBackups(stored, names, (backup) => backup.version < version)
    const backupNames: string[] = []
    for (const name of names)
      backups?.read(name, (backup) => backup.version <= version && backupNames.push(name))
    const document = withBackups(old && migrate(old, options), names, (backup) => backup.version === version)
    last = { stored, document, backupNames }
    return last
  }
}
