import { deepStrictEqual, strictEqual } from 'node:assert'
import { repeated } from '../harness/repeated.ts'
import type { Trial } from '../harness/worker.ts'
import { makeRows, type Row } from './rows.ts'

/** A store of rows. Subscribers of a row's record call `onChange`. */
export interface RowStore {
  load(rows: Row[]): void
  /** Returns the function that unsubscribes. */
  watch(id: string, index: number, onChange: () => void): () => void
  edit(id: string, index: number, score: number): void
  /** Changes another part of the state. */
  touchOther(): void
  all(): Row[]
  add?(row: Row): void
  remove?(id: string): void
  ids?(): string[]
}

export interface StoreLibrary {
  /** With `plain`, subscribers use plain functions of the state as their selectors. */
  rows(options: { sorted?: boolean; plain?: boolean }): RowStore
  counter?(): { increment(): void; count(): number }
  /** Each effect answers one type of request, and each slice counts the answers of four effects. */
  features?(slices: number): { request(effect: number): void; answers(): number }
}

/** A prime, so that stepping by it visits the rows in a scattered order. */
const STRIDE = 7919

function watched(library: StoreLibrary, count: number, options: { plain?: boolean } = {}) {
  const rows = makeRows(count)
  const store = library.rows(options)
  const seen = { changes: 0 }
  store.load(rows)
  for (const [index, { id }] of rows.entries()) store.watch(id, index, () => seen.changes++)
  return { rows, store, seen }
}

function edits(rows: Row[], store: RowStore): () => void {
  let step = 0
  return () => {
    const index = (++step * STRIDE) % rows.length
    store.edit((rows[index] as Row).id, index, -step)
  }
}

export function watchedEdit(library: StoreLibrary, count: number, options?: { plain?: boolean }): Trial {
  const { rows, store, seen } = watched(library, count, options)
  return repeated(edits(rows, store), (steps) => {
    strictEqual(seen.changes, steps)
    strictEqual(store.all()[(steps * STRIDE) % count]?.score, -steps)
  })
}

export function unrelated(library: StoreLibrary): Trial {
  const { store, seen } = watched(library, 10_000)
  return repeated(store.touchOther, () => strictEqual(seen.changes, 0))
}

function loaded(library: StoreLibrary, sorted = false): [Row[], RowStore] {
  const rows = makeRows(10_000)
  const store = library.rows({ sorted })
  store.load(rows)
  return [rows, store]
}

export function editThenReadAll(library: StoreLibrary): Trial {
  const [rows, store] = loaded(library)
  const edit = edits(rows, store)
  let all: Row[] = []
  return repeated(
    () => {
      edit()
      all = store.all()
    },
    (steps) => strictEqual(all[(steps * STRIDE) % rows.length]?.score, -steps),
  )
}

export function sortedEdit(library: StoreLibrary): Trial {
  const [rows, store] = loaded(library, true)
  const scores = rows.map((row) => row.score)
  let step = 0
  return repeated(
    () => {
      const index = (++step * STRIDE) % rows.length
      const score = (step * 104_729) % 10_007
      scores[index] = score
      store.edit((rows[index] as Row).id, index, score)
    },
    () =>
      deepStrictEqual(
        store.all().map((row) => row.score),
        scores.toSorted((a, b) => a - b),
      ),
  )
}

/** Each round starts from 10,000 records, and changes their number by at most 1,000. */
export function addOrRemove(library: StoreLibrary, adds: boolean, readsIds = false): Trial {
  const [rows, store] = loaded(library)
  const fresh = makeRows(1000, 2)
  let step = 0
  const trial = repeated(
    () => {
      if (adds) store.add?.(fresh[step++] as Row)
      else store.remove?.((rows[(step++ * STRIDE) % rows.length] as Row).id)
      if (readsIds) strictEqual(store.ids?.().length, rows.length + step)
    },
    () => strictEqual(store.all().length, rows.length + (adds ? step : -step)),
    fresh.length,
  )
  const resize = trial.prepare
  trial.prepare = () => {
    resize?.()
    step = 0
    store.load(rows)
  }
  return trial
}

export function load(library: StoreLibrary, count: number): Trial {
  let rows: Row[]
  let store: RowStore
  let round = 0
  return {
    operations: 1,
    prepare() {
      // New ids each time, which the engine has not seen as keys.
      rows = makeRows(count, 100 + round++)
      store = library.rows({})
    },
    run: () => store.load(rows),
    check: () => deepStrictEqual([store.all().length, store.all().at(-1)], [count, rows.at(-1)]),
  }
}

export function subscribeAndLeave(library: StoreLibrary, count: number): Trial {
  const rows = makeRows(count)
  let store: RowStore
  let changes = 0
  return {
    operations: 1,
    prepare() {
      store = library.rows({})
      store.load(rows)
    },
    run() {
      for (const leave of rows.map(({ id }, index) => store.watch(id, index, () => changes++))) leave()
    },
    check() {
      store.edit((rows[0] as Row).id, 0, -1)
      strictEqual(changes, 0)
    },
  }
}

export function counter({ increment, count }: ReturnType<NonNullable<StoreLibrary['counter']>>): Trial {
  return repeated(increment, (steps) => strictEqual(count(), steps))
}

export function features(library: StoreLibrary): Trial {
  const app = library.features?.(50)
  let step = 0
  return repeated(
    () => app?.request(step++ % 200),
    (steps) => strictEqual(app?.answers(), steps),
  )
}
