import { from, type ObservableInput, type Subscription } from '@millrace/observable'

export type MaybeGetter<Value> = Value | (() => Value)

export function read<Value>(given: MaybeGetter<Value>): Value {
  return typeof given === 'function' ? (given as () => Value)() : given
}

/** An observable's last value or error, or undefined before it emits. */
export type Latest = { value: unknown } | { error: unknown } | undefined

export function watchLatest(source: ObservableInput<unknown>, show: (latest: Latest) => void): Subscription {
  return from(source).subscribe({ next: (value) => show({ value }), error: (error) => show({ error }) })
}

/** The error is thrown where the value is read, so that the framework's own boundaries get it. */
export function valueOrThrow(latest: Latest, initial: unknown): unknown {
  if (latest && 'error' in latest) throw latest.error
  return latest ? latest.value : initial
}
