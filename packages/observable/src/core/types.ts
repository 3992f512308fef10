import type { Observable } from './observable.ts'
import type { Subscription } from './subscription.ts'

declare global {
  interface SymbolConstructor {
    readonly observable: symbol
  }
}

/** A function of one argument. */
export type UnaryFunction<T, R> = (source: T) => R

/** What `pipe` takes: a function from one observable to another. */
export type OperatorFunction<T, R> = UnaryFunction<Observable<T>, Observable<R>>

/** An operator that keeps the type of the values. */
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

/** The three callbacks that consume an observable. */
export interface Observer<T> {
  next: (value: T) => void
  error: (error: Thrown) => void
  complete: () => void
}

/** Anything that can be told to stop. */
export interface Unsubscribable {
  unsubscribe(): void
}

/** Anything that can be told to stop, and says whether it has. */
export interface SubscriptionLike extends Unsubscribable {
  readonly closed: boolean
}

/** What a producer returns to clean up after itself. */
export type TeardownLogic = Subscription | Unsubscribable | (() => void) | void

/** Any library's observable. */
export interface Subscribable<T> {
  subscribe(observer: Partial<Observer<T>>): Unsubscribable
}

/** An object that offers an observable under `Symbol.observable`, as a Redux store does. */
export interface InteropObservable<T> {
  [Symbol.observable]: () => Subscribable<T>
}

/** An observer and an observable in one. */
export interface SubjectLike<T> extends Observer<T>, Subscribable<T> {}

/** The part of a `ReadableStream` that `from` needs. */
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

/** Anything that `from` and the flattening operators accept. */
export type ObservableInput<T> =
  | Observable<T>
  | ForeignObservable<T>
  | InteropObservable<T>
  | AsyncIterable<T>
  | PromiseLike<T>
  | ArrayLike<T>
  | Iterable<T>
  | ReadableStreamLike<T>

/** The type of the values of an input. */
export type ObservedValueOf<O> =
  O extends Observable<infer T> ? T : O extends ObservableInput<infer T> ? T : never

/** One input for each member of a tuple of value types. */
export type ObservableInputTuple<T> = { [K in keyof T]: ObservableInput<T[K]> }

export type Falsy = null | undefined | false | 0 | 0n | ''

/** What is left of `T` after a test for truth. */
export type TruthyTypesOf<T> = T extends Falsy ? never : T

export interface NextNotification<T> {
  kind: 'N'
  value: T
}

export interface ErrorNotification {
  kind: 'E'
  error: Thrown
}

export interface CompleteNotification {
  kind: 'C'
}

/** A value, an error or a completion, as plain data. */
export type ObservableNotification<T> = NextNotification<T> | ErrorNotification | CompleteNotification

/** The type of the value in a notification. */
export type ValueFromNotification<N> = N extends NextNotification<infer T> ? T : never

type ObserverWith<T, Key extends keyof Observer<T>> = Pick<Observer<T>, Key> &
  Partial<Observer<T>> & { closed?: boolean }

export type NextObserver<T> = ObserverWith<T, 'next'>
export type ErrorObserver<T> = ObserverWith<T, 'error'>
export type CompletionObserver<T> = ObserverWith<T, 'complete'>

/** An observer with at least one of its callbacks. */
export type PartialObserver<T> = NextObserver<T> | ErrorObserver<T> | CompletionObserver<T>

/** The union of the value types of a list of inputs. */
export type ObservedValueUnionFromArray<Inputs> = Inputs extends readonly (infer O)[]
  ? ObservedValueOf<O>
  : never

/** The value type of each of a tuple of inputs. */
export type ObservedValueTupleFromArray<Inputs> = { [K in keyof Inputs]: ObservedValueOf<Inputs[K]> }

export type FactoryOrValue<T> = T | (() => T)
export type ValueFromArray<List extends readonly unknown[]> = List[number]
export type Cons<First, Rest extends readonly unknown[]> = [First, ...Rest]
export type Head<List extends readonly unknown[]> = List[0]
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
