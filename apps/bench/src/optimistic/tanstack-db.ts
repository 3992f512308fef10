import { createCollection, createTransaction } from '@tanstack/db'
import type { Connect, Library, Saved, Write } from './workloads.ts'

// One transaction for each write. Its answer goes straight into the collection through `sync`, with no refetch.
const connect: Connect = (loaded, send) => {
  let confirm: (kind: Write['kind'], row: Saved) => void
  const rows = createCollection<Saved, string>({
    getKey: (row) => row.id,
    startSync: true,
    sync: {
      rowUpdateMode: 'full',
      sync({ begin, write, commit, markReady }) {
        begin()
        for (const value of loaded) write({ type: 'insert', value })
        commit()
        markReady()
        confirm = (kind, value) => {
          begin()
          if (kind === 'remove') write({ type: 'delete', key: value.id })
          else write({ type: kind === 'add' ? 'insert' : 'update', value })
          commit()
        }
      },
    },
  })

  let previous: Promise<unknown> = Promise.resolve()
  function write(write: Write): Promise<unknown> {
    const { kind, row } = write
    const transaction = createTransaction({
      autoCommit: false,
      mutationFn: async () => confirm(kind, await send(write)),
    })
    transaction.mutate(() => {
      if (kind === 'add') rows.insert(row)
      else if (kind === 'remove') rows.delete(row.id)
      else
        rows.update(row.id, (draft) => {
          draft.score = row.score
        })
    })
    // The server's refusal is expected.
    transaction.isPersisted.promise.catch(() => {})
    previous = previous.then(() => transaction.commit()).catch(() => {})
    return previous
  }
  return { write, rows: () => rows.toArray }
}

export const library: Library = { connect, isTimedAt10k: false }
