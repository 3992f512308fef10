import type { Subscriber } from '@millrace/observable'

/** A stage of a pipeline. RxJS's stages have a `destination`, and do not say how they ended. */
interface Stage {
  out?: Stage
  destination?: Stage
  ending?: Subscriber<unknown>['ending']
}

/**
 * Call it when `listener` subscribes, since a stage forgets its outlet when it ends. The function that it returns
 * gives the error that ended the listener, unless the pipeline was meant to end, as with `take(1)` or `takeUntil`.
 */
export function watchForError(listener: Subscriber<never>): () => [error: unknown] | undefined {
  const downstream = new Set([listener as unknown as Stage | undefined])
  for (const stage of downstream) downstream.add(stage?.out ?? stage?.destination)
  return () => {
    const endings = [...downstream].map((stage) => stage?.ending)
    const first = endings.find(Boolean)
    return Array.isArray(first) && !endings.includes('intended') ? first : undefined
  }
}
