import { typeOf } from '../actions/action.ts'
import { creatorWithSecrets } from '../actions/create-action.ts'
import { creatorFor } from '../actions/creator.ts'
import { noteDefinition } from '../actions/definitions.ts'
import type { EffectHost } from '../effects/effect-host.ts'
import { enablePendingWork } from '../effects/pending-work.ts'
import { checkOptions } from '../errors/check-options.ts'
import { usageError } from '../errors/usage-error.ts'
import { delegatedRunners } from './delegated-runners.ts'
import { countRequests } from './settling.ts'
import { serializeError } from './task-errors.ts'
import { startTaskRunner } from './task-runner.ts'
import type { RejectedOf, Task, TaskOptions, ValueOf } from './types.ts'

/** Requires that `key` accepts the payload of `run`. */
type KeyCheck<Payload, KeyPayload> = [KeyPayload] extends [never]
  ? unknown
  : [Payload] extends [KeyPayload]
    ? unknown
    : { key?: 'The parameter of `key` must accept the payload of `run`' }

/**
 * An action creator and the effect that runs its requests. Each request ends in exactly one of `fulfilled`,
 * `rejected`, `cancelled` and `dropped`.
 * @example
 * const save = createTask('cards/save', {
 *   concurrency: 'concat',
 *   run: (card: Card, { signal }) => api.save(card, signal),
 * })
 */
export function createTask<
  // The compiler checks `key` and `secret` once before it has read `run`, and only `never` lets them pass then.
  Payload = never,
  Result = unknown,
  Type extends string = string,
  State = unknown,
  Dependencies = unknown,
  Rejected = unknown,
  // A parameter of its own, or a `key` with no annotation that comes before `run` would fix `Payload` as `never`.
  KeyPayload = Payload,
>(
  type: Type,
  options: TaskOptions<Payload, Result, State, Dependencies, Rejected, KeyPayload> &
    KeyCheck<NoInfer<Payload>, NoInfer<KeyPayload>>,
): Task<
  [Payload] extends [never] ? void : Payload,
  ValueOf<Result>,
  Type,
  State,
  Dependencies,
  RejectedOf<Result, Rejected>
>
export function createTask(type: string, options: TaskOptions<never, unknown>): unknown {
  validate(type, options)
  enablePendingWork(countRequests)
  checkOptions('createTask', options, type)
  checkOptions('createTask’s retry', options.retry, type)
  const cancelTypes = options.cancelOn?.map((kind) => typeOf(kind, type)) ?? []

  const withMeta = (requestId: string, arg: unknown): object => ({ meta: { requestId, arg } })
  const creators = {
    pending: creatorFor(`${type}/pending`, withMeta),
    fulfilled: creatorFor(`${type}/fulfilled`, (payload: unknown, id: string, arg: unknown) => ({
      payload,
      ...withMeta(id, arg),
    })),
    rejected: creatorFor(
      `${type}/rejected`,
      (error: unknown, id: string, arg: unknown, payload?: unknown) => ({
        error: serializeError(error),
        ...(payload !== undefined && { payload }),
        ...withMeta(id, arg),
      }),
    ),
    cancelled: creatorFor(`${type}/cancelled`, withMeta),
    dropped: creatorFor(`${type}/dropped`, withMeta),
    // Not `/cancel`, which an app may have defined for a purpose of its own.
    cancel: creatorFor(`${type}/cancelRequested`),
  }
  const task = Object.assign(creatorWithSecrets(type, options.secret, false), creators, {
    start: (host: EffectHost) =>
      (delegatedRunners.get(host.liveState)?.get(type) ?? startTaskRunner)(
        host,
        task,
        options as TaskOptions<unknown, unknown>,
        cancelTypes,
      ),
  }) as unknown as Task<unknown>
  for (const creator of [task, ...Object.values(creators)]) noteDefinition(creator, 'task', type)
  return Object.defineProperty(task, 'name', { value: type })
}

function validate(type: string, options: TaskOptions<never, unknown>): void {
  const {
    run,
    concurrency = 'merge',
    key,
    limit = 1,
    retry = 0,
    timeout = 1,
    secret = [],
    cancelOn = [],
  } = options ?? {}
  const policies = ['merge', 'concat', 'switch', 'exhaust', 'latest', 'join']
  const checks: [option: string, holds: boolean, wanted: string][] = [
    ['run', typeof run === 'function', 'a function'],
    ['concurrency', policies.includes(concurrency), `one of ${policies.join(', ')}`],
    ['key', !key || typeof key === 'function', 'a function'],
    ['limit', limit >= 1, '1 or more'],
    ['retry', (typeof retry === 'number' ? retry : retry?.count) >= 0, 'a count, or { count }'],
    ['timeout', timeout > 0 && (timeout < 2 ** 31 || timeout === Infinity), 'above 0 and under 24 days'],
    ['secret', Array.isArray(secret), 'an array'],
    ['cancelOn', Array.isArray(cancelOn), 'an array'],
  ]
  for (const [option, holds, wanted] of checks)
    if (!holds) throw usageError('bad-task-option', type, option, wanted)
}
