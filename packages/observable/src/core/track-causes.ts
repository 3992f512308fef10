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

/** For each cause, the store that it belongs to and its place in time. */
const notes = /* @__PURE__ */ new WeakMap<object, { owner: object; order: number }>()
let count = 0

/**
 * An inner stream may answer a newer action of the same store, which is then the nearer cause. An older one is that of
 * a shared stream, which another request has started.
 */
function nearerOf(own: object, current: unknown): unknown {
  const [mine, other] = [notes.get(own), notes.get(current as object)]
  if (!mine) return current ?? own
  return other?.owner === mine.owner && other.order > mine.order ? current : own
}

function bind(cause: object, target: Subscriber<unknown> | ((value: unknown) => void)): unknown {
  if (!(target instanceof Subscriber)) return (value: unknown) => runWith(cause, target, value)
  const carrying = (send: (value: unknown) => void) => (value: unknown) =>
    runWith(nearerOf(cause, config.cause), send, value)
  return stage(
    target,
    carrying((value) => target.push(value)),
    undefined,
    carrying((error) => target.error(error)),
  )
}

/**
 * From now on, time and flattening operators carry `config.cause` from a value to what they emit for it. Only the
 * tools that show causes call this, so that other apps pay neither the bytes nor the time. Call the function that it
 * returns with each action of one store.
 */
export function trackCauses(): (action: object) => void {
  config.bindCause = (target) => (config.cause ? (bind(config.cause, target as never) as never) : target)
  const owner = {}
  return (action) => void notes.set(action, { owner, order: ++count })
}
