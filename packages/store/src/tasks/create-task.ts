import { typeOf } from '../actions/action.ts'
import { asCreator, payloadCreator } from '../actions/create-action.ts'
import type { EffectHost } from '../effects/effect-host.ts'
import { usageError } from '../errors/usage-error.ts'
import { serializeError } from './task-errors.ts'
import { startTaskRunner } from './task-runner.ts'
import type { Task, TaskOptions, ValueOf } from './types.ts'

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
>(
  type: Type,
  options: TaskOptions<Payload, Result, State, Dependencies>,
): Task<[Payload] extends [never] ? void : Payload, ValueOf<Result>, Type, State, Dependencies>
export function createTask(type: string, options: TaskOptions<never, unknown>): unknown {
  checkOptions(type, options)
  const cancelTypes = options.cancelOn?.map((kind) => typeOf(kind, type)) ?? []

  const statusCreator = (stage: string): unknown =>
    asCreator(`${type}/${stage}`, (requestId, arg) => ({
      type: `${type}/${stage}`,
      meta: { requestId, arg },
    }))
  const fulfilled = `${type}/fulfilled`
  const rejected = `${type}/rejected`

  const task = Object.assign(
    payloadCreator(type, options.secret && { fields: options.secret, forEffects: false }),
    {
      pending: statusCreator('pending'),
      fulfilled: asCreator(fulfilled, (payload, requestId, arg) => ({
        type: fulfilled,
        payload,
        meta: { requestId, arg },
      })),
      rejected: asCreator(rejected, (error, requestId, arg) => ({
        type: rejected,
        error: serializeError(error),
        meta: { requestId, arg },
      })),
      cancelled: statusCreator('cancelled'),
      dropped: statusCreator('dropped'),
      start: (host: EffectHost) =>
        startTaskRunner(host, task, options as TaskOptions<unknown, unknown>, cancelTypes),
    },
  ) as unknown as Task<unknown>
  return Object.defineProperty(task, 'name', { value: type })
}

function checkOptions(type: string, options: TaskOptions<never, unknown>): void {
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
  const policies = ['merge', 'concat', 'switch', 'exhaust', 'latest']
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
