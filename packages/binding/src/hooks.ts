// The hooks that are the same in React and in Preact.
import type { ObservableInput } from '@millrace/observable'
import type { Store } from '@millrace/store'
import { type Latest, valueOrThrow, watchLatest } from './latest.ts'
import { type TaskHandle, type TaskOf, trackTask } from './task-tracker.ts'

export interface HookLibrary {
  useLayoutEffect(effect: () => void | (() => void), inputs?: unknown[]): void
  useMemo<Value>(make: () => Value, inputs: unknown[]): Value
  useState<Value>(initial: Value): [Value, (value: Value) => void]
}

/** The most renders in a row that subscribing may cause. */
const MAX_ECHOES = 3

const isSame = (a: Latest, b: Latest): boolean =>
  a && b && 'value' in a && 'value' in b ? Object.is(a.value, b.value) : a === b

export function useRerenderWith({ useMemo, useState }: HookLibrary): () => void {
  const [, setToken] = useState({})
  return useMemo(() => () => setToken({}), [])
}

export function useTaskWith<Payload, Value>(
  library: HookLibrary,
  store: Pick<Store, 'run'>,
  task: TaskOf<Payload, Value>,
): TaskHandle<Payload, Value> {
  const { useMemo } = library
  const rerender = useRerenderWith(library)
  return useMemo(() => trackTask(() => store, task, rerender), [store, task]).current
}

export function useObservableWith(
  library: HookLibrary,
  source: ObservableInput<unknown>,
  initial: unknown,
): unknown {
  const { useLayoutEffect, useState } = library
  const rerender = useRerenderWith(library)
  const [memory] = useState({ latest: undefined as Latest, asked: 0, echoes: 0 })

  // An observable that is made in the render is new each time, and may at once emit a new object each time.
  useLayoutEffect(() => {
    memory.echoes = memory.asked
    memory.asked = 0
  })

  useLayoutEffect(() => {
    const before = memory.latest
    let subscribing = true
    memory.latest = undefined
    const subscription = watchLatest(source, (latest) => {
      const changed = !isSame(memory.latest, latest)
      memory.latest = latest
      if (changed && !subscribing) rerender()
    })
    subscribing = false
    if (!isSame(before, memory.latest) && memory.echoes < MAX_ECHOES) {
      memory.asked = memory.echoes + 1
      rerender()
    }
    return () => subscription.unsubscribe()
  }, [source])

  return valueOrThrow(memory.latest, initial)
}
