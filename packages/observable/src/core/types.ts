import type { Observable } from './observable.ts'
import type { Subscription } from './subscription.ts'

declare global {
  interface SymbolConstructor {
    readonly observable: symbol
  }
}

/**
 * A function of one argument.
 * @example const double: UnaryFunction<number, number> = (n) => n * 2
 */
export type UnaryFunction<T, R> = (source: T) => R

/**
 * What `pipe` takes: a function from one observable to another.
 * @example const lengths: OperatorFunction<string, number> = map((text) => text.length)
 */
export type OperatorFunction<T, R> = UnaryFunction<Observable<T>, Observable<R>>

/**
 * An operator that keeps the type of the values.
 * @example const positive: MonoTypeOperatorFunction<number> = filter((n) => n > 0)
 */
export type MonoTypeOperatorFunction<T> = OperatorFunction<T, T>

/**
 * The type of an error given to a callback. RxJS code reads `error.message` with no narrowing, so
 * this stays as loose as it is there, and as `Promise.catch` has it. Annotate `unknown` to be strict.
 */
// biome-ignore lint/suspicious/noExplicitAny: see above
export type Thrown = any

/** The input of a tenth or later step of `pipe`, where the overloads have lost track of the type. */
// biome-ignore lint/suspicious/noExplicitAny: no other type lets any operator follow
export type Untracked = any

/**
 * The three callbacks that consume an observable.
 * @example const observer: Observer<number> = { next: console.log, error: console.error, complete: noop }
 */
export interface Observer<T> {
  next: (value: T) => void
  error: (error: Thrown) => void
  complete: () => void
}

/**
 * Anything that can be told to stop.
 * @example const stopAll = (work: Unsubscribable[]) => work.forEach((each) => each.unsubscribe())
 */
export interface Unsubscribable {
  unsubscribe(): void
}

/**
 * Anything that can be told to stop, and says whether it has.
 * @example const isRunning = (work: SubscriptionLike) => !work.closed
 */
export interface SubscriptionLike extends Unsubscribable {
  readonly closed: boolean
}

/**
 * What a producer returns to clean up after itself.
 * @example
 * new Observable((subscriber): TeardownLogic => {
 *   const id = setInterval(() => subscriber.next('tick'), 1000)
 *   return () => clearInterval(id)
 * })
 */
export type TeardownLogic = Subscription | Unsubscribable | (() => void) | void

/**
 * Any library's observable.
 * @example const log = (source: Subscribable<unknown>) => source.subscribe({ next: console.log })
 */
export interface Subscribable<T> {
  subscribe(observer: Partial<Observer<T>>): Unsubscribable
}

/**
 * An object that offers an observable under `Symbol.observable`, as a Redux store does.
 * @example const statesOf = <State>(store: InteropObservable<State>) => from(store)
 */
export interface InteropObservable<T> {
  [Symbol.observable]: () => Subscribable<T>
}

/**
 * An observer and an observable in one.
 * @example const connector = (): SubjectLike<number> => new ReplaySubject(1)
 */
export interface SubjectLike<T> extends Observer<T>, Subscribable<T> {}

/**
 * The part of a `ReadableStream` that `from` needs.
 * @example const chunksOf = (body: ReadableStreamLike<Uint8Array>) => from(body)
 */
export interface ReadableStreamLike<T> {
  getReader(): {
    read(): PromiseLike<{ done: false; value: T } | { done: true; value?: unknown }>
    releaseLock(): void
  }
}

/** RxJS's observables and the browser's: `forEach` is the one signature that they share. */
export interface ForeignObservable<T> {
  subscribe: (...args: never[]) => unknown
  forEach(next: (value: T) => void, ...rest: never[]): Promise<unknown>
}

/**
 * Anything that `from` and the flattening operators accept.
 * @example const inputs: ObservableInput<number>[] = [of(1), [2], Promise.resolve(3)]
 */
export type ObservableInput<T> =
  | Observable<T>
  | ForeignObservable<T>
  | InteropObservable<T>
  | AsyncIterable<T>
  | PromiseLike<T>
  | ArrayLike<T>
  | Iterable<T>
  | ReadableStreamLike<T>

/**
 * The type of the values of an input.
 * @example type Value = ObservedValueOf<Promise<number>> // number
 */
export type ObservedValueOf<O> =
  O extends Observable<infer T> ? T : O extends ObservableInput<infer T> ? T : never

/**
 * One input for each member of a tuple of value types.
 * @example const inputs: ObservableInputTuple<[number, string]> = [of(1), ['a']]
 */
export type ObservableInputTuple<T> = { [K in keyof T]: ObservableInput<T[K]> }

/**
 * The types whose values count as false.
 * @example type Text = Exclude<string | null, Falsy> // string
 */
export type Falsy = null | undefined | false | 0 | 0n | ''

/**
 * What is left of `T` after a test for truth.
 * @example type Present = TruthyTypesOf<string | undefined> // string
 */
export type TruthyTypesOf<T> = T extends Falsy ? never : T

/**
 * A value of a stream, as plain data.
 * @example const one: NextNotification<number> = { kind: 'N', value: 1 }
 */
export interface NextNotification<T> {
  kind: 'N'
  value: T
}

/**
 * The error of a stream, as plain data.
 * @example const failure: ErrorNotification = { kind: 'E', error: new Error('Offline') }
 */
export interface ErrorNotification {
  kind: 'E'
  error: Thrown
}

/**
 * The completion of a stream, as plain data.
 * @example const end: CompleteNotification = { kind: 'C' }
 */
export interface CompleteNotification {
  kind: 'C'
}

/**
 * A value, an error or a completion, as plain data.
 * @example const log: ObservableNotification<number>[] = [{ kind: 'N', value: 1 }, { kind: 'C' }]
 */
export type ObservableNotification<T> = NextNotification<T> | ErrorNotification | CompleteNotification

/**
 * The type of the value in a notification.
 * @example type Value = ValueFromNotification<NextNotification<number>> // number
 */
export type ValueFromNotification<N> = N extends NextNotification<infer T> ? T : never

type ObserverWith<T, Key extends keyof Observer<T>> = Pick<Observer<T>, Key> &
  Partial<Observer<T>> & { closed?: boolean }

/**
 * An observer that has at least `next`.
 * @example const observer: NextObserver<number> = { next: console.log }
 */
export type NextObserver<T> = ObserverWith<T, 'next'>
/**
 * An observer that has at least `error`.
 * @example const observer: ErrorObserver<number> = { error: console.error }
 */
export type ErrorObserver<T> = ObserverWith<T, 'error'>
/**
 * An observer that has at least `complete`.
 * @example const observer: CompletionObserver<number> = { complete: () => console.log('done') }
 */
export type CompletionObserver<T> = ObserverWith<T, 'complete'>

/**
 * An observer with at least one of its callbacks.
 * @example const observer: PartialObserver<number> = { error: console.error }
 */
export type PartialObserver<T> = NextObserver<T> | ErrorObserver<T> | CompletionObserver<T>

/**
 * The union of the value types of a list of inputs.
 * @example type Value = ObservedValueUnionFromArray<[Observable<number>, Promise<string>]> // number | string
 */
export type ObservedValueUnionFromArray<Inputs> = Inputs extends readonly (infer O)[]
  ? ObservedValueOf<O>
  : never

/**
 * The value type of each of a tuple of inputs.
 * @example type Values = ObservedValueTupleFromArray<[Observable<number>, Promise<string>]> // [number, string]
 */
export type ObservedValueTupleFromArray<Inputs> = { [K in keyof Inputs]: ObservedValueOf<Inputs[K]> }

/**
 * A value, or a function that makes it.
 * @example const limit: FactoryOrValue<number> = () => 5
 */
export type FactoryOrValue<T> = T | (() => T)
/**
 * The type of the items of an array or a tuple.
 * @example type Item = ValueFromArray<[string, number]> // string | number
 */
export type ValueFromArray<List extends readonly unknown[]> = List[number]
/**
 * A tuple with one more type at its start.
 * @example type Row = Cons<string, [number]> // [string, number]
 */
export type Cons<First, Rest extends readonly unknown[]> = [First, ...Rest]
/**
 * The first type of a tuple.
 * @example type First = Head<[string, number]> // string
 */
export type Head<List extends readonly unknown[]> = List[0]
/**
 * A tuple without its first type.
 * @example type Rest = Tail<[string, number]> // [number]
 */
export type Tail<List extends readonly unknown[]> = List extends readonly [unknown, ...infer Rest]
  ? Rest
  : never

/** What our observables and those of RxJS have in common, and from which the compiler can read the values. */
interface EitherLibrarysStream<T> {
  forEach(next: (value: T) => void, ...rest: never[]): Promise<void>
}

/** An operator of ours or of RxJS. As a method's, its parameter may be narrower than what it is given. */
export type EitherLibrarysOperator<T, R> = {
  apply(source: EitherLibrarysStream<T>): EitherLibrarysStream<R>
}['apply']
