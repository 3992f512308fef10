import { isIndexed, type Store } from '@millrace/store'

export type Equals<Value> = (previous: Value, next: Value) => boolean

/** A selector, or a function that gives one. Either may read the framework's own reactive values. */
export type SelectorSource<State, Value> = (state: State) => Value | ((state: State) => Value)

/** A subscription for the frameworks that compute lazily, and track what a computation reads. */
export interface Selection<Value> {
  /** The present value. From then on, `onChange` is called when that may have changed. */
  read(store: unknown, source: SelectorSource<never, Value>): Value
  close(): void
}

const wholeState = (state: unknown): unknown => state

export function createSelection<Value>(
  onChange: () => void,
  equals: Equals<Value> = Object.is,
): Selection<Value> {
  let watched: [store: Store, selector: unknown, unsubscribe: () => void] | undefined
  let last: [Value] | undefined
  let isClosed = false

  function watch(store: Store, given: (state: never) => unknown): void {
    // A plain function may read a prop too, so the store cannot tell from its last value whether it has changed.
    const selector = isIndexed(given) ? (given as typeof wholeState) : wholeState
    if (isClosed || (watched?.[0] === store && watched[1] === selector)) return
    watched?.[2]()
    watched = [store, selector, store.subscribe(onChange, selector)]
  }

  return {
    read(store, source) {
      const state = (store as Store).getState() as never
      let selector = source
      try {
        let value = source(state)
        if (typeof value === 'function') {
          selector = value as typeof source
          value = selector(state)
        }
        if (!last || !equals(last[0], value as Value)) last = [value as Value]
        return last[0]
      } finally {
        // Subscribe even if the selector threw, because it may succeed on the next state.
        watch(store as Store, selector)
      }
    },
    close() {
      isClosed = true
      watched?.[2]()
    },
  }
}
