import { Observable, type Subscriber } from '@millrace/observable'
import { describe, misuse } from '../errors/misuse.ts'
import { type AnySelector, assertSelector, type Selector } from '../selectors/selector.ts'
import { createSelectorIndex, Failure, type Node, type SelectorIndex } from '../selectors/selector-index.ts'
import type { Pipeline } from './pipeline.ts'
import type { Step, Turn } from './turn.ts'

type Equals<Value> = (previous: Value, next: Value) => boolean

interface Watcher {
  readonly order: number
  /** The newest step that it needs no word of; Infinity once it has left. */
  since: number
  node: Node<Watcher> | undefined
  slot: number
  readonly target: (() => void) | Subscriber<unknown>
  /** Only a stream has these two. */
  readonly equals: Equals<never> | undefined
  last: unknown
}

/** The subscribers of the state on view. They are told in the order in which they subscribed. */
export interface Views {
  subscribe(listener: () => void, selector?: AnySelector): () => void
  select<Value>(selector: Selector<never, Value>, equals?: Equals<Value>): Observable<Value>
  deliver(step: Step): void
  dispose(): void
}

const NOTHING = {}

export function createViews(turn: Turn, pipeline: Pipeline, report: (error: unknown) => void): Views {
  const listeners = new Set<Watcher>()
  let index: SelectorIndex<Watcher> | undefined
  let count = 0
  let disposed = false

  function watch(
    selector: AnySelector | undefined,
    target: Watcher['target'],
    equals?: Equals<never>,
  ): Watcher {
    const since = pipeline.lastStep()
    const watcher: Watcher = {
      order: count++,
      since,
      node: undefined,
      slot: 0,
      target,
      equals,
      last: NOTHING,
    }
    if (selector) {
      index ??= createSelectorIndex(pipeline.viewState())
      watcher.node = index.watch(selector, watcher)
    } else listeners.add(watcher)
    return watcher
  }

  function leave(watcher: Watcher): void {
    watcher.since = Infinity
    if (watcher.node) index?.unwatch(watcher.node, watcher)
    else listeners.delete(watcher)
  }

  // Made out here, so that it holds nothing but the watcher.
  const leaving = (watcher: Watcher) => (): void => leave(watcher)

  function tell(watcher: Watcher, value: unknown): void {
    const { target, equals, last } = watcher
    try {
      if (typeof target === 'function') return target()
      if (value instanceof Failure) throw value.error
      if (last !== NOTHING && equals?.(last as never, value as never)) return
      watcher.last = value
      target.next(value)
    } catch (error) {
      report(error)
    }
  }

  /** In the middle of a delivery the index may be some steps behind the store. */
  function currentValue({ selector, value }: Node<Watcher>): unknown {
    const state = pipeline.viewState()
    try {
      return index?.root.value === state ? value : selector(state as never)
    } catch (error) {
      return new Failure(error)
    }
  }

  return {
    subscribe(listener, selector) {
      if (typeof listener !== 'function') throw misuse('not-a-listener', describe(listener))
      if (selector) assertSelector(selector)
      return leaving(watch(selector, listener))
    },
    select<Value>(selector: Selector<never, Value>, equals: Equals<Value> = Object.is) {
      assertSelector(selector)
      return new Observable<Value>((out) => {
        const watcher = watch(selector, out as Subscriber<unknown>, equals)
        out.add(leaving(watcher))
        turn.notify(() => tell(watcher, currentValue(watcher.node as Node<Watcher>)))
        if (disposed) out.complete()
      })
    },
    deliver(step) {
      if (!listeners.size && !index) return
      const due = listeners.size ? [...listeners] : []
      index?.update(step.view, due)
      if (due.length > 1) due.sort((a, b) => a.order - b.order)
      for (const watcher of due) if (watcher.since < step.number) tell(watcher, watcher.node?.value)
    },
    dispose() {
      disposed = true
      const all = [...(index?.nodes.values() ?? [])].flatMap((node) => node.watchers ?? [])
      for (const watcher of [...listeners, ...all]) {
        leave(watcher)
        const { target } = watcher
        if (typeof target !== 'function') tell({ ...watcher, target: () => target.complete() }, undefined)
      }
    },
  }
}
