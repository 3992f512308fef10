import {
  type DelegatedRequest,
  type DelegatedTask,
  rejectionOf,
  type TaskDelegate,
  type UnknownAction,
  usageError,
} from '@millrace/store'
import { wrapError } from '../errors.ts'
import type { Queue } from './queue.ts'
import { metaOf, type Requests } from './requests.ts'
import { encodePayload, type QueuedRequest } from './stored-request.ts'

/** Takes the app's new requests and cancellations from the store, and applies each task's options to the queue. */
export interface Intake {
  readonly delegate: TaskDelegate
  /** Takes what has come while the owner was loading, as the current owner's. */
  release(): void
}

export interface IntakeContext {
  /** Whether the app has given the option `owner`. */
  readonly hasOwners: boolean
  /** Whether `owner` names no user, and `persist` may still bring one. */
  isOwnerLoading(): boolean
  /** Whether this action has logged a user in or out. */
  hasChangedOwner(action: UnknownAction): boolean
  error(error: Error): void
}

export function createIntake(queue: Queue, requests: Requests, context: IntakeContext): Intake {
  const held: (() => void)[] = []

  const onceOwnerIsKnown =
    <Args extends unknown[]>(call: (...args: Args) => void) =>
    (...args: Args): void => {
      if (context.isOwnerLoading()) held.push(() => call(...args))
      else call(...args)
    }

  /** Matches the current owner's waiting requests of a task, or only those of one key. */
  function matcherFor(
    { type, options }: DelegatedTask,
    key?: [unknown],
  ): (request: QueuedRequest) => boolean {
    const ownerThen = requests.owner()
    return (request) => {
      if (request.type !== type || request.owner !== ownerThen || request.error) return false
      try {
        return !key || key.includes(options.key?.(request.payload))
      } catch {
        // A payload of an earlier release may lack what `key` reads.
        return false
      }
    }
  }

  /** Applies the task's `concurrency` to the requests in the queue. Returns false if the new request is dropped. */
  function admit(task: DelegatedTask, request: DelegatedRequest): boolean {
    const { concurrency = 'merge', key } = task.options
    const isRival = matcherFor(task, [key?.(request.payload)])
    if (concurrency === 'merge' || concurrency === 'concat') return true
    const all = requests.waiting()
    const rivals = all.filter(isRival)
    if (concurrency === 'switch') for (const rival of rivals) requests.discard(rival)
    // Some tab may be sending the oldest.
    else if (concurrency === 'latest') {
      for (const rival of rivals)
        if (rival !== all[0] && !requests.isRunning(rival.id)) requests.end(rival, { status: 'dropped' })
    } else if (rivals[0]) {
      const running = requests.handleOf(rivals[0].id)
      if (concurrency === 'join' && running) request.join(running)
      return false
    }
    return true
  }

  function encode(type: string, { payload, hasSecrets }: DelegatedRequest): [string | undefined, Error?] {
    try {
      if (hasSecrets) throw new Error('its payload holds a secret')
      if (context.hasOwners && requests.owner() === undefined) throw new Error('`owner` names no user')
      return [encodePayload(payload)]
    } catch (cause) {
      return [undefined, wrapError(`A request of "${type}" is not stored, so a reload would lose it`, cause)]
    }
  }

  function onRequest(task: DelegatedTask, request: DelegatedRequest): void {
    const { id, payload } = request
    const { type } = task
    try {
      if (!admit(task, request)) return request.end({ status: 'dropped' }, {})
    } catch (error) {
      return request.end(rejectionOf(error), {})
    }
    const [encoded, refusal] = encode(type, request)
    const order = queue.nextOrder()
    const owner = requests.owner()
    requests.add(request, { id, type, payload, encoded, owner, order, attempt: 1, isLocal: true }, refusal)
  }

  return {
    delegate: {
      onStart(task) {
        const hasSecret = !!task.options.secret?.length
        if (hasSecret) context.error(usageError('secret-in-outbox', task.type))
        else requests.addTask(task)
        return !hasSecret
      },
      metaOf: (id) => metaOf({ id, attempt: 1 }, 'request'),
      onRequest: onceOwnerIsKnown(onRequest),
      onAbort: onceOwnerIsKnown((id) => {
        const request = queue.get(id)
        if (request && !request.error) requests.discard(request)
      }),
      onCancel: onceOwnerIsKnown((task, action, key) => {
        // A log-in that is in `cancelOn` is meant for the last user's requests, and not for the new user's stored ones.
        if (!context.hasChangedOwner(action))
          requests.cancel(matcherFor(task, key === undefined ? undefined : [key]))
      }),
    },
    release() {
      for (const call of held.splice(0)) call()
    },
  }
}
