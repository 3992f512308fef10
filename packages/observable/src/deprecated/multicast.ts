import { Observable } from '../core/observable.ts'
import { nowhere, relay, stage } from '../core/subscriber.ts'
import { Subscription } from '../core/subscription.ts'
import type {
  MonoTypeOperatorFunction,
  ObservableInput,
  ObservedValueOf,
  OperatorFunction,
  UnaryFunction,
} from '../core/types.ts'
import type { Input } from '../create/arguments.ts'
import { connect } from '../operators/connect.ts'
import type { TimestampProvider } from '../schedulers/scheduler.ts'
import { ReplaySubject } from '../subjects/replay-subject.ts'
import { Subject } from '../subjects/subject.ts'

/**
 * @deprecated Use `connectable`, or `share` in place of `refCount`.
 * @example new ConnectableObservable(ticks, () => new Subject<number>()).connect()
 */
export class ConnectableObservable<T> extends Observable<T> {
  private readonly upstream: Observable<T>
  private readonly makeSubject: () => Subject<T>
  private subject: Subject<T> | undefined
  private connection: Subscription | undefined
  private users = 0

  constructor(source: Observable<T>, makeSubject: () => Subject<T>) {
    super((out) => this.currentSubject().subscribe(out))
    this.upstream = source
    this.makeSubject = makeSubject
  }

  /** Subscribes to the source, unless that is done already. */
  connect(): Subscription {
    if (this.connection) return this.connection
    const subject = this.currentSubject()
    const disconnect = (): void => {
      if (this.connection !== connection) return
      this.subject = this.connection = undefined
      connection.unsubscribe()
    }
    const connection = new Subscription(disconnect)
    this.connection = connection
    const input = stage(
      nowhere,
      (value: T) => subject.next(value),
      () => {
        disconnect()
        subject.complete()
      },
      (error) => {
        disconnect()
        subject.error(error)
      },
    )
    connection.add(input)
    this.upstream.subscribe(input)
    return connection
  }

  /** Connects for the first subscriber, and disconnects after the last. */
  refCount(): Observable<T> {
    return new Observable((out) => {
      if (out.closed) return
      this.users++
      const member = relay(out, undefined, undefined, () => --this.users || this.connection?.unsubscribe())
      this.subscribe(member)
      if (!member.closed) this.connect()
    })
  }

  private currentSubject(): Subject<T> {
    this.subject ??= this.makeSubject()
    return this.subject
  }
}

/**
 * @deprecated Use `connectable`, or `connect` where there is a selector.
 * @example ticks.pipe(multicast(() => new Subject<number>()), refCount())
 */
export function multicast<T>(
  subject: Subject<T> | (() => Subject<T>),
): UnaryFunction<Observable<T>, ConnectableObservable<T>>
/** @deprecated Use `connect`. */
export function multicast<T, O extends ObservableInput<unknown>>(
  subject: Subject<T> | (() => Subject<T>),
  use: (shared: Observable<T>) => O,
): OperatorFunction<T, ObservedValueOf<O>>
export function multicast<T>(
  subject: Subject<T> | (() => Subject<T>),
  use?: (shared: Observable<T>) => Input,
): OperatorFunction<T, unknown> {
  const connector = typeof subject === 'function' ? subject : () => subject
  return use ? connect(use, { connector }) : (source) => new ConnectableObservable(source, connector)
}

/**
 * @deprecated Use `connectable`, or `share` in place of `publish(), refCount()`.
 * @example ticks.pipe(publish(), refCount())
 */
export function publish<T>(): UnaryFunction<Observable<T>, ConnectableObservable<T>>
/** @deprecated Use `connect`. */
export function publish<T, O extends ObservableInput<unknown>>(
  use: (shared: Observable<T>) => O,
): OperatorFunction<T, ObservedValueOf<O>>
export function publish<T>(use?: (shared: Observable<T>) => Input): OperatorFunction<T, unknown> {
  return use ? connect(use) : (source) => multicast(new Subject<T>())(source)
}

/**
 * `publish` that gives new subscribers past values: at most `bufferSize`, no older than `windowTime` ms.
 * @deprecated Use `shareReplay`, or `connectable` with a `ReplaySubject` as the connector.
 * @example request.pipe(publishReplay(1), refCount())
 */
export function publishReplay<T>(
  bufferSize?: number,
  windowTime?: number,
  clock?: TimestampProvider,
): MonoTypeOperatorFunction<T>
/** @deprecated Use `connect`, with a `ReplaySubject` as the connector. */
export function publishReplay<T, O extends ObservableInput<unknown> = Observable<T>>(
  bufferSize: number | undefined,
  windowTime: number | undefined,
  use: ((shared: Observable<T>) => O) | undefined,
  clock?: TimestampProvider,
): OperatorFunction<T, ObservedValueOf<O>>
export function publishReplay<T>(
  bufferSize?: number,
  windowTime?: number,
  third?: TimestampProvider | ((shared: Observable<T>) => Input),
  clock?: TimestampProvider,
): OperatorFunction<T, unknown> {
  return (source) =>
    typeof third === 'function'
      ? multicast(new ReplaySubject<T>(bufferSize, windowTime, clock), third)(source)
      : multicast(new ReplaySubject<T>(bufferSize, windowTime, third ?? clock))(source)
}

/**
 * @deprecated Use `share`.
 * @example ticks.pipe(publish(), refCount())
 */
export function refCount<T>(): MonoTypeOperatorFunction<T> {
  return (source) => (source as ConnectableObservable<T>).refCount()
}
