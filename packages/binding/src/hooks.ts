// The hooks that are the same in React and in Preact. Each binding wraps them in a one-line function declaration.
// A `const` from a factory would lose its doc comment in signature help, and an app that exports it under another
// name would get error TS2742.
import type { ObservableInput, ObservedValueOf } from '@millrace/observable'
import type { QuerySource } from '@millrace/query'
import type { Store } from '@millrace/store'
import { type BoundQuery, bindQuery, type UseQueryOptions } from './bound-query.ts'
import { type Latest, valueOrThrow, watchLatest } from './latest.ts'
import { type TaskHandle, type TaskOf, trackTask } from './task-tracker.ts'

export interface HookLibrary {
  useLayoutEffect(effect: () => void | (() => void), inputs?: unknown[]): void
  useMemo<Value>(make: () => Value, inputs: unknown[]): Value
  useState<Value>(initial: Value): [Value, (value: Value) => void]
}

/** Limits the consecutive re-renders that subscribing to a new observable may cause. */
const MAX_RERENDERS_IN_A_ROW = 3

const isSame = (a: Latest, b: Latest): boolean =>
  a && b && 'value' in a && 'value' in b ? Object.is(a.value, b.value) : a === b

export function useRerenderWith({ useMemo, useState }: HookLibrary): () => void {
  const [, setToken] = useState({})
  return useMemo(() => () => setToken({}), [])
}

export function useTaskWith<Payload, Value, Rejected = unknown>(
  library: HookLibrary,
  store: Pick<Store, 'run'>,
  task: TaskOf<Payload, Value, Rejected>,
): TaskHandle<Payload, Value, Rejected> {
  const { useMemo } = library
  const rerender = useRerenderWith(library)
  return useMemo(() => trackTask(() => store, task, rerender), [store, task]).current
}

export function useObservableWith<O extends ObservableInput<unknown>, Initial>(
  library: HookLibrary,
  source: O,
  initial: Initial | undefined,
): ObservedValueOf<O> | Initial {
  const { useLayoutEffect, useState } = library
  const rerender = useRerenderWith(library)
  const [instance] = useState({ latest: undefined as Latest, requestedRerenders: 0, rerendersInARow: 0 })

  // An observable that is created during render is new on every render. If it emits a new object synchronously, the
  // component would re-render forever, so those re-renders are counted.
  useLayoutEffect(() => {
    instance.rerendersInARow = instance.requestedRerenders
    instance.requestedRerenders = 0
  })

  useLayoutEffect(() => {
    const before = instance.latest
    let subscribing = true
    instance.latest = undefined
    const subscription = watchLatest(source, (latest) => {
      const changed = !isSame(instance.latest, latest)
      instance.latest = latest
      if (changed && !subscribing) rerender()
    })
    subscribing = false
    if (!isSame(before, instance.latest) && instance.rerendersInARow < MAX_RERENDERS_IN_A_ROW) {
      instance.requestedRerenders = instance.rerendersInARow + 1
      rerender()
    }
    return () => subscription.unsubscribe()
  }, [source])

  return valueOrThrow(instance.latest, initial) as ObservedValueOf<O> | Initial
}

export function useBoundQuery(
  { useEffect, useState }: Pick<HookLibrary, 'useState'> & { useEffect: HookLibrary['useLayoutEffect'] },
  store: unknown,
  query: QuerySource<never, unknown>,
  arg: unknown,
  options: UseQueryOptions | undefined,
  minStaleTime?: number,
): BoundQuery {
  // The previous data is that of the last render that was committed, since React may throw a render away.
  const [instance] = useState<{ rendered?: BoundQuery; committed?: BoundQuery }>({})
  const { rendered, committed } = instance
  const isRepeat = rendered?.select === query.select(arg as never) && rendered.select !== committed?.select
  const bound = bindQuery(store, query, arg, options, isRepeat ? rendered : committed)
  instance.rendered = bound
  useEffect(() => {
    instance.committed = bound
    return bound.start(minStaleTime)
  }, [bound])
  return bound
}
