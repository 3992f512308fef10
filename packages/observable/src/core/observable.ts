import { applyAll, noop } from './pipe.ts'
import { pull } from './pull.ts'
import { nowhere, Subscriber, stage } from './subscriber.ts'
import { type Subscription, tieTo } from './subscription.ts'
import type {
  EitherLibrarysOperator as Either,
  Observer,
  OperatorFunction as Op,
  Subscribable,
  TeardownLogic,
  Thrown,
  Untracked,
} from './types.ts'

/**
 * An `AbortSignal`, bare or as the browser's own Observable takes it.
 * @example const forAMinute: SubscribeOptions = { signal: AbortSignal.timeout(60_000) }
 */
export type SubscribeOptions = AbortSignal | { signal?: AbortSignal }

let interopSymbol: symbol | undefined

/**
 * Values over time. Nothing happens until `subscribe`, and each subscription runs the producer anew.
 * @example
 * const ticks = new Observable<number>((subscriber) => {
 *   const timer = setInterval(() => subscriber.next(Date.now()), 1000)
 *   return () => clearInterval(timer)
 * })
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the constructor installs Symbol.observable
export class Observable<T> implements Subscribable<T> {
  /** @deprecated Use `new Observable(producer)`. */
  static create<T = Untracked>(producer?: (subscriber: Subscriber<T>) => TeardownLogic): Observable<T> {
    return new Observable(producer)
  }

  /** @internal */
  protected _produce?(subscriber: Subscriber<T>): TeardownLogic

  constructor(producer?: (this: Observable<T>, subscriber: Subscriber<T>) => TeardownLogic) {
    if (producer) this._produce = producer
    // Looked up here rather than at load, because a polyfill may load after this module.
    if (Symbol.observable !== interopSymbol) {
      interopSymbol = Symbol.observable
      Reflect.set(Observable.prototype, interopSymbol, this['@@observable'])
    }
  }

  /**
   * Starts the producer. It runs until it ends, the subscription is unsubscribed or the signal aborts.
   * @example ticks.subscribe({ next: console.log, error: console.error }, { signal })
   */
  subscribe(
    observer?: Partial<Observer<T>> | ((value: T) => void) | null,
    options?: SubscribeOptions,
  ): Subscription
  subscribe(
    next?: ((value: T) => void) | null,
    error?: ((error: Thrown) => void) | null,
    complete?: (() => void) | null,
  ): Subscription
  subscribe(
    observer?: Partial<Observer<T>> | ((value: T) => void) | null,
    second?: SubscribeOptions | ((error: unknown) => void) | null,
    complete?: (() => void) | null,
  ): Subscription {
    const subscriber: Subscriber<T> =
      observer instanceof Subscriber ? observer : toSubscriber(observer, second, complete)
    if (second && typeof second === 'object' && endOnAbort(subscriber, second)) return subscriber

    let teardown: TeardownLogic
    try {
      teardown = this._produce?.(subscriber)
    } catch (error) {
      subscriber.error(error)
      return subscriber
    }
    if (teardown) subscriber.add(teardown)
    return subscriber
  }

  /**
   * Applies operators, left to right.
   * @example clicks.pipe(map((click) => click.x), distinctUntilChanged())
   */
  pipe<A>(a: Op<T, A>): Observable<A>
  pipe<A, B>(a: Op<T, A>, b: Op<A, B>): Observable<B>
  pipe<A, B, C>(a: Op<T, A>, b: Op<A, B>, c: Op<B, C>): Observable<C>
  pipe<A, B, C, D>(a: Op<T, A>, b: Op<A, B>, c: Op<B, C>, d: Op<C, D>): Observable<D>
  // Eleventh from the end, as in RxJS: the compiler pairs the overloads up to infer the values for its operators.
  pipe(): Observable<T>
  pipe<A, B, C, D, E>(a: Op<T, A>, b: Op<A, B>, c: Op<B, C>, d: Op<C, D>, e: Op<D, E>): Observable<E>
  pipe<A, B, C, D, E, F>(
    a: Op<T, A>,
    b: Op<A, B>,
    c: Op<B, C>,
    d: Op<C, D>,
    e: Op<D, E>,
    f: Op<E, F>,
  ): Observable<F>
  pipe<A, B, C, D, E, F, G>(
    a: Op<T, A>,
    b: Op<A, B>,
    c: Op<B, C>,
    d: Op<C, D>,
    e: Op<D, E>,
    f: Op<E, F>,
    g: Op<F, G>,
  ): Observable<G>
  pipe<A, B, C, D, E, F, G, H>(
    a: Op<T, A>,
    b: Op<A, B>,
    c: Op<B, C>,
    d: Op<C, D>,
    e: Op<D, E>,
    f: Op<E, F>,
    g: Op<F, G>,
    h: Op<G, H>,
  ): Observable<H>
  pipe<A, B, C, D, E, F, G, H, I>(
    a: Op<T, A>,
    b: Op<A, B>,
    c: Op<B, C>,
    d: Op<C, D>,
    e: Op<D, E>,
    f: Op<E, F>,
    g: Op<F, G>,
    h: Op<G, H>,
    i: Op<H, I>,
  ): Observable<I>
  pipe<A, B, C, D, E, F, G, H, I>(
    a: Op<T, A>,
    b: Op<A, B>,
    c: Op<B, C>,
    d: Op<C, D>,
    e: Op<D, E>,
    f: Op<E, F>,
    g: Op<F, G>,
    h: Op<G, H>,
    i: Op<H, I>,
    ...rest: Op<Untracked, unknown>[]
  ): Observable<unknown>
  // RxJS's operators run here too, but its own class is in their types.
  pipe<A>(a: Either<T, A>): Observable<A>
  pipe<A, B>(a: Either<T, A>, b: Either<A, B>): Observable<B>
  pipe<A, B, C>(a: Either<T, A>, b: Either<A, B>, c: Either<B, C>): Observable<C>
  pipe<A, B, C, D>(a: Either<T, A>, b: Either<A, B>, c: Either<B, C>, d: Either<C, D>): Observable<D>
  pipe(...operators: ((source: never) => unknown)[]): unknown {
    return applyAll(this, operators)
  }

  /**
   * Calls `next` for each value, and resolves at completion. If `next` throws, it unsubscribes and rejects.
   * @example await lines.forEach((line) => console.log(line))
   */
  forEach(next: (value: T) => void): Promise<void> {
    return new Promise((complete, error) => {
      const end = toSubscriber<never>({ error, complete })
      this.subscribe(stage(end, next))
    })
  }

  /** @deprecated Use `lastValueFrom` or `firstValueFrom`. */
  async toPromise(): Promise<T | undefined> {
    let last: T | undefined
    await this.forEach((value) => {
      last = value
    })
    return last
  }

  /** @deprecated Not for use. RxJS's operators call this on their source, so they work inside our `pipe`. */
  lift<R>(operator: { call(subscriber: Subscriber<R>, source: unknown): TeardownLogic }): Observable<R> {
    return new Observable((subscriber) => operator.call(subscriber, this))
  }

  /** @internal The interop key of RxJS and Redux where Symbol.observable does not exist. */
  '@@observable'(): this {
    return this
  }

  /**
   * Subscribes at the first read. Values that come faster than they are read wait in a buffer with no
   * limit, and leaving the loop unsubscribes.
   * @example for await (const message of messages) if (message.last) break
   */
  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return pull(this)
  }
}

export interface Observable<T> {
  [Symbol.observable]: () => Subscribable<T>
  /** @deprecated Never set. With it, the compiler infers the values for RxJS's operators. */
  source?: unknown
  /** @deprecated Never set, like `source`. */
  operator?: unknown
}

function toSubscriber<T>(
  observer: Partial<Observer<T>> | ((value: T) => void) | null | undefined,
  onError?: unknown,
  onComplete?: (() => void) | null,
): Subscriber<T> {
  if (!observer || typeof observer === 'function') {
    const handleError = typeof onError === 'function' ? (onError as (error: unknown) => void) : undefined
    return stage(nowhere, observer ?? noop, onComplete ?? undefined, handleError)
  }
  // With RxJS's subscriber as its `destination`, a store can follow a pipeline through RxJS's operators.
  const outlet = 'destination' in observer ? { ...nowhere, destination: observer } : nowhere
  const subscriber = stage<T>(
    outlet,
    (value) => observer.next?.(value),
    () => observer.complete?.(),
    (error) => (observer.error ? observer : nowhere).error?.(error),
  )
  // RxJS passes its own subscriber, and expects even a synchronous producer to stop when that closes.
  tieTo(observer as object, subscriber)
  return subscriber
}

/** Returns whether the signal had already aborted. */
function endOnAbort(subscription: Subscription, options: SubscribeOptions): boolean {
  const signal = 'aborted' in options ? options : options.signal
  if (!signal) return false
  const end = (): void => subscription.unsubscribe()
  signal.addEventListener('abort', end)
  subscription.add(() => signal.removeEventListener('abort', end))
  if (signal.aborted) end()
  return signal.aborted
}
