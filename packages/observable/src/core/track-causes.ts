import { config } from './config.ts'
import { Subscriber, stage } from './subscriber.ts'

function runWith<T>(cause: unknown, work: (value: T) => void, value: T): void {
  const outer = config.cause
  config.cause = cause
  try {
    work(value)
  } finally {
    config.cause = outer
  }
}

function bind(cause: unknown, target: Subscriber<unknown> | ((value: unknown) => void)): unknown {
  if (!(target instanceof Subscriber)) return (value: unknown) => runWith(cause, target, value)
  const push = (value: unknown): void => target.push(value)
  // An inner stream may answer something newer, such as another action. That is then the nearer cause.
  return stage(target, (value) => runWith(config.cause ?? cause, push, value))
}

/**
 * From now on, time and flattening operators carry `config.cause` from a value to what they emit for it. Only the
 * tools that show causes call this, so that other apps pay neither the bytes nor the time.
 */
export function trackCauses(): void {
  config.bindCause = (target) => (config.cause ? (bind(config.cause, target as never) as never) : target)
}
