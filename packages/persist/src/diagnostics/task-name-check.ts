import { isNear, taskTypes, type UnknownAction, warn } from '@millrace/store'
import type { OutboxOptions } from '../outbox/types.ts'

/**
 * Finds a misspelt name in `tasks`. A name that no task has may be a lazy task's, so it counts only when a task of
 * nearly that name gets a request that no outbox stores.
 */
export function createTaskNameCheck(tasks: OutboxOptions['tasks']): (action: UnknownAction) => void {
  const names = new Set(tasks.filter((task) => typeof task === 'string'))
  return ({ type, meta }) => {
    // Every outbox gives its requests an `eventId`.
    if (!taskTypes.has(type) || Object(meta).eventId) return
    for (const name of names) {
      if (taskTypes.has(name) || !(isNear(name, type) || type.endsWith(`/${name}`))) continue
      names.delete(name)
      warn('outbox-task-unknown', name, type)
    }
  }
}
