import { reportUnhandled } from '../core/config.ts'
import { Observable } from '../core/observable.ts'
import type { Subscriber } from '../core/subscriber.ts'
import type {
  ObservableInput,
  ObservedValueOf,
  ReadableStreamLike,
  Subscribable,
  TeardownLogic,
} from '../core/types.ts'

declare const process: { env: { NODE_ENV?: string } }

/**
 * Makes an observable of an array, iterable, promise, async iterable, readable stream, or another
 * library's or the browser's observable.
 * @example from(fetch('/cards')).subscribe((response) => console.log(response.status))
 */
export function from<O extends ObservableInput<unknown>>(input: O): Observable<ObservedValueOf<O>>
export function from(input: unknown): Observable<unknown> {
  return input instanceof Observable ? input : new Observable(producerOf(input))
}

/** `from`, typed for inputs whose value type is known. */
export const toObservable = from as <T>(input: ObservableInput<T>) => Observable<T>

function producerOf(input: unknown): (out: Subscriber<unknown>) => TeardownLogic {
  const source = Object(input)
  const has = (key: PropertyKey): boolean => typeof source[key] === 'function'

  if (Array.isArray(input)) return (out) => sendAll(input, out)
  const interop = [Symbol.observable, '@@observable'].find(has)
  if (interop) return (out) => (source[interop]() as Subscribable<unknown>).subscribe(out)
  if (has('subscribe')) return (out) => sendSubscribed(source, out)
  if (typeof source.length === 'number' && typeof input !== 'function') return (out) => sendAll(source, out)
  if (has('then')) return (out) => sendSettled(source, out)
  if (has(Symbol.asyncIterator)) return (out) => void sendAwaited(source, out)
  if (has(Symbol.iterator)) return (out) => sendIterated(source, out)
  if (has('getReader')) return (out) => void sendAwaited(chunksOf(source), out)
  let message = `Not a stream: ${typeof input}`
  try {
    if (process.env.NODE_ENV !== 'production') {
      const given = source === input ? 'an invalid object' : `'${input}'`
      message = `Got ${given} where a stream was expected. Give an observable, promise, array, iterable or ReadableStream.`
    }
  } catch {}
  throw new TypeError(message)
}

export function sendAll<T>(values: ArrayLike<T>, out: Subscriber<T>): void {
  for (let i = 0; i < values.length && !out.closed; i++) out.push(values[i] as T)
  out.complete()
}

function sendIterated<T>(values: Iterable<T>, out: Subscriber<T>): void {
  for (const value of values) {
    out.push(value)
    if (out.closed) return
  }
  out.complete()
}

function sendSettled<T>(promise: PromiseLike<T>, out: Subscriber<T>): void {
  promise
    .then(
      (value) => sendAll([value], out),
      (error) => out.error(error),
    )
    .then(null, reportUnhandled)
}

async function sendAwaited<T>(values: AsyncIterable<T>, out: Subscriber<T>): Promise<void> {
  try {
    for await (const value of values) {
      out.push(value)
      if (out.closed) return
    }
    out.complete()
  } catch (error) {
    out.error(error)
  }
}

/** The browser's Observable returns no subscription, and stops on a signal instead. */
function sendSubscribed<T>(
  source: { subscribe(observer: object, options?: { signal: AbortSignal }): TeardownLogic },
  out: Subscriber<T>,
): TeardownLogic {
  if (!(Symbol.toStringTag in source)) return source.subscribe(out)
  const controller = new AbortController()
  out.add(() => controller.abort())
  return source.subscribe(
    { next: out.next.bind(out), error: out.error.bind(out), complete: out.complete.bind(out) },
    controller,
  )
}

async function* chunksOf<T>(stream: ReadableStreamLike<T>): AsyncGenerator<T> {
  const reader = stream.getReader()
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) yield chunk.value
  } finally {
    reader.releaseLock()
  }
}
