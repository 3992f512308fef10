// Finds out what a reducer does to a collection. The reducer gets a stand-in for the layout. The collection's own
// operations see through the stand-in and note what they do; any other look at it makes the trace opaque.
import type { Layout } from './layout.ts'
import type { Rules } from './revision.ts'

type Fields = Record<string, unknown>

/** A reducer has read a record, or has written it without seeing it. */
export interface Access<T = unknown> {
  key: string
  /** Absent for a read. It gives undefined for a removal. */
  write?: (old: T) => T | undefined
}

/** The write that merges `value` into a record. It keeps a copy, since a reducer may refill one object in a loop. */
export function writeOf<T>(key: string, value: T, merge: (old: T, value: T) => T): Access<T> {
  const copy = { ...value }
  return {
    key,
    write(old) {
      const merged = merge(old, copy)
      return merged === copy ? value : merged
    },
  }
}

/** Unless it is opaque, `accesses` holds all that the reducer has done with records, in order. */
export interface Trace<T = unknown> {
  isOpaque: boolean
  accesses: Access<T>[]
  rules?: Rules<T>
}

class StandIn {}

/** The trace that is being made. */
export class Tracer<T = unknown> {
  readonly trace: Trace<T> = { isOpaque: false, accesses: [] }
  layout!: Layout<T>
  standIn!: object

  /** Runs an operation. One that throws has noted writes that it never made, and the reducer may catch the error. */
  run(rules: Rules<T>, operation: () => void): void {
    const { trace } = this
    trace.rules ??= rules
    if (trace.rules !== rules) trace.isOpaque = true
    try {
      operation()
    } catch (error) {
      trace.isOpaque = true
      throw error
    }
  }

  /** Makes `layout` the latest, and returns its stand-in. An operation on an earlier stand-in counts as a look. */
  hide(layout: Layout<T>): object {
    const look = (): Layout<T> => {
      this.trace.isOpaque = true
      return layout
    }
    this.layout = layout
    // Not a plain object, so that immer leaves it alone. To find that out, immer reads symbols and `constructor`.
    this.standIn = new Proxy(new StandIn(), {
      get: (_, key) =>
        typeof key === 'symbol' || key === 'constructor' ? undefined : Reflect.get(look(), key),
      has: (_, key) => key in look(),
      ownKeys: () => Reflect.ownKeys(look()),
      getOwnPropertyDescriptor: () => void look(),
    })
    return this.standIn
  }
}

let active: Tracer | undefined

/** The tracer whose latest stand-in is the collection of `state`. */
export function tracerOf<T>(state: Fields): Tracer<T> | undefined {
  return active && active.standIn === state?.collection ? (active as Tracer<T>) : undefined
}

/** The state that `reduce` returns, and what it did to the collection. Use the state only if the trace is not opaque. */
export function traced(state: Fields, reduce: (state: Fields) => Fields): [Fields, Trace] {
  const tracer = new Tracer()
  const outer = active
  active = tracer
  try {
    const next = reduce({ ...state, collection: tracer.hide(state.collection as Layout) })
    if (next.collection === tracer.standIn) return [{ ...next, collection: tracer.layout }, tracer.trace]
  } catch {
    // The caller runs the reducer again on the real state, and handles the error there.
  } finally {
    active = outer
  }
  return [state, { ...tracer.trace, isOpaque: true }]
}
