import { Observable, type Subscriber as Observer } from '@millrace/observable'
import type { Change, DispatchQueue } from '../dispatch/dispatch-queue.ts'
import type { Pipeline } from '../dispatch/pipeline.ts'
import { describe, usageError } from '../errors/usage-error.ts'
import { type AnySelector, assertSelector, type Selector } from '../selectors/selector.ts'
import { createSelectorIndex, Failure, type Node, type SelectorIndex } from '../selectors/selector-index.ts'

type Equals<Value> = (previous: Value, next: Value) => boolean

interface Subscriber {
  readonly order: number
  /** It is notified only of changes with a higher number. Infinity once it has unsubscribed. */
  since: number
  node: Node<Subscriber> | undefined
  slot: number
  readonly target: (() => void) | Observer<unknown>
  /** Only a stream has these two. */
  readonly equals: Equals<never> | undefined
  last: unknown
}

/** The subscribers of the visible state. They are notified in the order in which they subscribed. */
export interface Subscribers {
  subscribe(listener: () => void, selector?: AnySelector): () => void
  select<Value>(selector: Selector<never, Value>, equals?: Equals<Value>): Observable<Value>
  deliver(change: Change): void
  dispose(): void
}

const NOTHING = {}

export function createSubscribers(
  queue: DispatchQueue,
  pipeline: Pipeline,
  report: (error: unknown) => void,
): Subscribers {
  const listeners = new Set<Subscriber>()
  let index: SelectorIndex<Subscriber> | undefined
  let count = 0
  let isDisposed = false

  function add(
    selector: AnySelector | undefined,
    target: Subscriber['target'],
    equals?: Equals<never>,
  ): Subscriber {
    const since = pipeline.lastChange()
    const subscriber: Subscriber = {
      order: count++,
      since,
      node: undefined,
      slot: 0,
      target,
      equals,
      last: NOTHING,
    }
    if (selector) {
      index ??= createSelectorIndex(pipeline.visibleState())
      subscriber.node = index.subscribe(selector, subscriber)
    } else listeners.add(subscriber)
    return subscriber
  }

  function remove(subscriber: Subscriber): void {
    // As in Redux, a plain listener is still called for the action that is being delivered.
    if (!subscriber.node) return void listeners.delete(subscriber)
    subscriber.since = Infinity
    index?.unsubscribe(subscriber.node, subscriber)
  }

  // Defined out here, so that the closure retains only the subscriber.
  const remover = (subscriber: Subscriber) => (): void => remove(subscriber)

  function notify(subscriber: Subscriber, value: unknown): void {
    const { target, equals, last } = subscriber
    try {
      if (typeof target === 'function') return target()
      if (value instanceof Failure) throw value.error
      if (last !== NOTHING && equals?.(last as never, value as never)) return
      subscriber.last = value
      target.next(value)
    } catch (error) {
      report(error)
    }
  }

  /** In the middle of a delivery the index may be some changes behind the store. */
  function currentValue({ selector, value }: Node<Subscriber>): unknown {
    const state = pipeline.visibleState()
    try {
      return index?.root.value === state ? value : selector(state as never)
    } catch (error) {
      return new Failure(error)
    }
  }

  return {
    subscribe(listener, selector) {
      if (typeof listener !== 'function') throw usageError('not-a-listener', describe(listener))
      if (selector) assertSelector(selector)
      return remover(add(selector, listener))
    },
    select<Value>(selector: Selector<never, Value>, equals: Equals<Value> = Object.is) {
      assertSelector(selector)
      return new Observable<Value>((out) => {
        const subscriber = add(selector, out as Observer<unknown>, equals)
        out.add(remover(subscriber))
        queue.notify(() => notify(subscriber, currentValue(subscriber.node as Node<Subscriber>)))
        if (isDisposed) out.complete()
      })
    },
    deliver(change) {
      if (!listeners.size && !index) return
      change.onSubscribers?.()
      const due = listeners.size ? [...listeners] : []
      index?.update(change.visibleState, due)
      if (due.length > 1) due.sort((a, b) => a.order - b.order)
      for (const subscriber of due)
        if (subscriber.since < change.number) notify(subscriber, subscriber.node?.value)
      change.onSubscribers?.(due.length)
    },
    dispose() {
      isDisposed = true
      for (const subscriber of [...listeners, ...(index?.subscribers() ?? [])]) {
        remove(subscriber)
        const { target } = subscriber
        if (typeof target !== 'function')
          notify({ ...subscriber, target: () => target.complete() }, undefined)
      }
    },
  }
}
