import { deepStrictEqual } from 'node:assert'
import { report, type Timings } from '../harness/worker.ts'
import { makeRows, type Row } from '../store/rows.ts'

export type Saved = Row & { updatedAt?: number }
export interface Write {
  kind: 'add' | 'edit' | 'remove'
  row: Row
}

/** Shows each write at once, and sends them one at a time. `write` resolves when the write has ended, in any way. */
export type Connect = (
  rows: Row[],
  send: (write: Write) => Promise<Saved>,
) => { write(write: Write): Promise<unknown>; rows(): Saved[] }

export interface Library {
  connect: Connect
  /** False where each workload of 10,000 writes would take about a minute. */
  isTimedAt10k: boolean
}

interface Workload {
  write(row: Row, first: Row): Write
  /** The server refuses the write in the middle. */
  rejects?: boolean
  /** The server gives each new record another id. */
  renames?: boolean
}

const add = (row: Row): Write => ({ kind: 'add', row: { ...row, id: `new-${row.id}` } })
const edit = (row: Row): Write => ({ kind: 'edit', row: { ...row, score: -row.score - 1 } })

const workloads: Record<string, Workload> = {
  add: { write: add },
  edit: { write: edit },
  same: { write: (row, first) => edit({ ...first, score: row.score }) },
  remove: { write: (row) => ({ kind: 'remove', row }) },
  reject: { write: add, rejects: true },
  rename: { write: add, renames: true },
}

const contentOf = (rows: Iterable<Saved>): Map<string, unknown> =>
  new Map([...rows].map(({ id, score, updatedAt }) => [id, [score, updatedAt]]))

/** Nanoseconds to queue `count` writes while the server is unreachable, and then to drain them. */
async function time(library: Library, workload: Workload, count: number): Promise<[number, number]> {
  const rows = makeRows(count)
  const writes = rows.map((row) => workload.write(row, rows[0] as Row))
  const database = new Map<string, Saved>(rows.map((row) => [row.id, row]))
  let reconnect = (): void => {}
  const online = new Promise<void>((resolve) => (reconnect = resolve))
  let clock = 0
  const client = library.connect(rows, async ({ kind, row }) => {
    await online
    if (++clock === count / 2 && workload.rejects) throw new Error('refused')
    const saved = { ...row, id: workload.renames ? `${clock}` : row.id, updatedAt: clock }
    if (kind === 'remove') database.delete(row.id)
    else database.set(saved.id, saved)
    return saved
  })

  const start = performance.now()
  const ends = writes.map(client.write)
  const queued = performance.now()
  reconnect()
  await Promise.all(ends)
  const drained = performance.now()
  deepStrictEqual([clock, contentOf(client.rows())], [count, contentOf(database.values())])
  return [(queued - start) * 1e6, (drained - queued) * 1e6]
}

export async function run(library: Library): Promise<void> {
  const timings: Timings = {}
  for (const workload of Object.values(workloads)) await time(library, workload, 200)
  for (const [name, workload] of Object.entries(workloads)) {
    // Replacing the ids of 10,000 would take about ten minutes.
    const counts = library.isTimedAt10k && !workload.renames ? [1000, 1000, 10_000] : [1000, 1000]
    for (const count of counts) {
      const [queue, drain] = await time(library, workload, count)
      const figures = { [name]: drain, ...(name === 'edit' && { queue }) }
      for (const [key, value] of Object.entries(figures))
        timings[`${key}${count}`] = Math.min(timings[`${key}${count}`] ?? Infinity, value)
    }
  }
  report(timings)
}
