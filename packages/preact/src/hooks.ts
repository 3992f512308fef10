import {
  type HookLibrary,
  type TaskHandle,
  type TaskOf,
  useObservableWith,
  useTaskWith,
} from '@millrace/binding'
import type { ObservableInput, ObservedValueOf } from '@millrace/observable'
import { useLayoutEffect, useMemo, useState } from 'preact/hooks'
import { useStore } from './provider.ts'

export const library: HookLibrary = { useLayoutEffect, useMemo, useState }

/**
 * A task's `run`, and the status of the runs that this component has started. Unmounting does not cancel them.
 * @example const { run, status, error } = useTask(login)
 */
export function useTask<Payload, Value, Rejected = unknown>(
  task: TaskOf<Payload, Value, Rejected>,
): TaskHandle<Payload, Value, Rejected> {
  return useTaskWith(library, useStore(), task)
}

/**
 * The latest value of an observable, or `initial` until it has one. Its error is thrown in the render.
 * A new observable is a new subscription, so make it outside the component or in `useMemo`.
 * @example const online = useObservable(online$, true)
 */
export function useObservable<O extends ObservableInput<unknown>, Initial = undefined>(
  source: O,
  initial?: Initial,
): ObservedValueOf<O> | Initial {
  return useObservableWith(library, source, initial)
}
