import { measure, report } from '../harness/worker.ts'
import * as workloads from './workloads.ts'

const { watchedEdit, unrelated, addOrRemove, load, subscribeAndLeave } = workloads

/** A library leaves out the workloads that it has no part for. */
export function runStoreWorkloads(library: workloads.StoreLibrary): void {
  const sizes = {
    edit1k: watchedEdit(library, 1000),
    edit10k: watchedEdit(library, 10_000),
    edit100k: watchedEdit(library, 100_000),
  }
  if (process.env.NODE_ENV !== 'production') return void report(measure(sizes))
  report(
    measure({
      ...sizes,
      unrelated: unrelated(library),
      plainSelectors: watchedEdit(library, 10_000, { plain: true }),
      readAll: workloads.editThenReadAll(library),
      subscribe10k: subscribeAndLeave(library, 10_000),
      ...(library.counter && {
        features: workloads.features(library),
        counter: workloads.counter(library.counter()),
        add: addOrRemove(library, true),
        readIds: addOrRemove(library, true, true),
        remove: addOrRemove(library, false),
        sortedEdit: workloads.sortedEdit(library),
        load10k: load(library, 10_000),
        load100k: load(library, 100_000),
        subscribe100k: subscribeAndLeave(library, 100_000),
      }),
    }),
  )
}
