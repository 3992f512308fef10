import { wrapError } from '../errors.ts'
import { TimedOut } from '../storage/time-limit.ts'
import type { RowChanges, Rows } from './rows.ts'
import { compareRequests, type QueuedRequest, writeRequest } from './stored-request.ts'

/** When a batch fails, its rows are tried one by one. After this many failures, only new rows are. */
const MAX_FAILED_ROWS = 5

export interface WriterEvents {
  stored(rows: RowChanges): void
  error(error: Error): void
}

/** Brings the storage up to date with this tab's requests. */
export interface Writer {
  /** The ids whose rows must be written or removed. The value is true until that has been tried. */
  readonly unsaved: Map<string, boolean>
  /** Why these requests are kept in memory only. */
  readonly refusals: Map<string, Error>
  /** Set until a write has stored all that is due. */
  error(): Error | undefined
  /** Two calls must not overlap. */
  write(): Promise<void>
  /** Stores what is due at once, for a page that unloads. */
  backUp(): void
}

export function createWriter(
  rows: Rows,
  requests: ReadonlyMap<string, QueuedRequest>,
  on: WriterEvents,
): Writer {
  const unsaved = new Map<string, boolean>()
  const refusals = new Map<string, Error>()
  let writeError: Error | undefined

  /** Removals come first, since they make room. */
  function changesOf(ids: Iterable<string>): RowChanges {
    const wanted = new Set(ids)
    const changes: RowChanges = new Map(
      [...wanted].filter((id) => !requests.has(id)).map((id) => [id, undefined]),
    )
    if (changes.size === wanted.size) return changes
    const unstored = [...unsaved.keys(), ...refusals.keys()].flatMap((id) => requests.get(id) ?? [])
    const lastLeftOut = new Map<string | undefined, string>()
    for (const request of unstored.sort(compareRequests)) {
      const { id, owner, follows, error } = request
      if (wanted.has(id))
        changes.set(id, writeRequest({ ...request, follows: lastLeftOut.get(owner) ?? follows }))
      else if (!error) lastLeftOut.set(owner, id)
    }
    return changes
  }

  async function writeRows(ids: string[]): Promise<Error | undefined> {
    const changes = changesOf(ids)
    const written = ids.map((id) => requests.get(id))
    try {
      await rows.write(changes)
    } catch (cause) {
      return wrapError('The outbox cannot write to the storage, so a reload may lose requests', cause)
    }
    for (const [at, id] of ids.entries()) if (requests.get(id) === written[at]) unsaved.delete(id)
    on.stored(changes)
  }

  async function writeUnsaved(): Promise<void> {
    const ids = [...unsaved.keys()].sort((a, b) => Number(requests.has(a)) - Number(requests.has(b)))
    const tried = ids.map((id) => requests.get(id))
    const isNew = ids.map((id) => unsaved.get(id))
    let error = ids.length ? await writeRows(ids) : undefined
    if (error && ids.length > 1 && !(error.cause instanceof TimedOut)) {
      // One large request must not keep the others out.
      const errors: Error[] = []
      for (const [at, id] of ids.entries()) {
        if (errors.length >= MAX_FAILED_ROWS && !isNew[at]) continue
        const rowError = await writeRows([id])
        if (rowError) errors.push(rowError)
      }
      error = errors[0]
    }
    for (const [at, id] of ids.entries())
      if (unsaved.has(id) && requests.get(id) === tried[at]) unsaved.set(id, false)
    if (error && !writeError) on.error(error)
    writeError = error && (writeError ?? error)
  }

  return {
    unsaved,
    refusals,
    error: () => writeError,
    write: writeUnsaved,
    backUp() {
      try {
        if (unsaved.size) rows.backUp?.(changesOf(unsaved.keys()))
      } catch (cause) {
        on.error(wrapError('The outbox cannot store a request before the page unloads', cause))
      }
    },
  }
}
