import { Observable } from '../core/observable.ts'
import type { Untracked } from '../core/types.ts'
import { mergeMap } from '../operators/merge-map.ts'
import { popSelector, selecting } from './arguments.ts'
import { from } from './from.ts'

interface DomTarget<E> {
  addEventListener(
    type: string,
    listener: ((event: E) => void) | { handleEvent(event: E): void } | null,
    options?: boolean | ListenerOptions,
  ): void
  removeEventListener(
    type: string,
    listener: ((event: E) => void) | { handleEvent(event: E): void } | null,
    options?: boolean | ListenerOptions,
  ): void
}

interface ListenerOptions {
  capture?: boolean
  passive?: boolean
  once?: boolean
}

type Register<E> = (name: never, handler: (event: E, ...rest: Untracked[]) => void) => unknown
type OnOff<E> = { on: Register<E>; off: Register<E> }
type NodeEmitter<E> = { addListener: Register<E>; removeListener: Register<E> }
type OneOrMany<T> = T | ArrayLike<T>

const conventions = [
  ['addEventListener', 'removeEventListener'],
  ['addListener', 'removeListener'],
  ['on', 'off'],
] as const

/**
 * The events of a DOM target, a Node emitter, an on/off emitter, or a list of these. Several arguments come
 * as an array.
 * @example fromEvent<KeyboardEvent>(document, 'keydown')
 */
export function fromEvent<E>(
  target: OneOrMany<DomTarget<E>>,
  name: string,
  options?: ListenerOptions,
): Observable<E>
export function fromEvent<E, R>(
  target: OneOrMany<DomTarget<E>>,
  name: string,
  select: (event: E) => R,
): Observable<R>
export function fromEvent<E, R>(
  target: OneOrMany<DomTarget<E>>,
  name: string,
  options: ListenerOptions,
  select: (event: E) => R,
): Observable<R>
// Node's handlers take `any`, so there is nothing to infer from them.
export function fromEvent<E = unknown>(
  target: OneOrMany<NodeEmitter<NoInfer<E>> | NodeEmitter<never>>,
  name: string | symbol,
): Observable<E>
export function fromEvent<E>(target: OneOrMany<OnOff<E>>, name: string | symbol): Observable<E>
export function fromEvent<E = unknown>(target: OneOrMany<OnOff<never>>, name: string | symbol): Observable<E>
export function fromEvent<R>(
  target: OneOrMany<NodeEmitter<Untracked> | OnOff<Untracked>>,
  name: string | symbol,
  select: (...args: Untracked[]) => R,
): Observable<R>
export function fromEvent(target: unknown, name: string | symbol, ...rest: unknown[]): Observable<unknown> {
  return selecting(popSelector(rest), eventsOf(target, name, rest[0]))
}

function eventsOf(target: unknown, name: string | symbol, options: unknown): Observable<unknown> {
  const emitter = Object(target)
  const convention = conventions.find((names) =>
    names.every((method) => typeof emitter[method] === 'function'),
  )
  if (!convention) {
    if (typeof target !== 'object' || typeof emitter.length !== 'number')
      throw new TypeError('Invalid event target')
    return mergeMap((member) => eventsOf(member, name, options))(from(target as ArrayLike<unknown>))
  }
  const [add, remove] = convention
  const extra = add === 'addEventListener' ? [options] : []
  return new Observable((out) => {
    const handler = (...args: unknown[]): void => out.next(args.length > 1 ? args : args[0])
    emitter[add](name, handler, ...extra)
    return () => emitter[remove](name, handler, ...extra)
  })
}
