import { type TaskHandle, trackTask } from '@millrace/binding'
import type { Task } from '@millrace/store'
import { useMemo } from 'preact/hooks'
import { useStore } from './provider.ts'
import { useRerender } from './use-rerender.ts'

/**
 * A task's `run`, and where this component's runs stand. Unmounting does not cancel them.
 * @example const { run, status, error } = useTask(login)
 */
export function useTask<Payload, Value>(
  task: Task<Payload, Value, string, never, never>,
): TaskHandle<Payload, Value> {
  const store = useStore()
  const rerender = useRerender()
  return useMemo(() => trackTask(store, task, rerender), [store, task, rerender]).current
}
