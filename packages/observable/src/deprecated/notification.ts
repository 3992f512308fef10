import type { Observable } from '../core/observable.ts'
import type {
  CompleteNotification,
  ErrorNotification,
  NextNotification,
  PartialObserver,
  Thrown,
} from '../core/types.ts'
import { EMPTY } from '../create/empty.ts'
import { of } from '../create/of.ts'
import { throwError } from '../create/throw-error.ts'

/**
 * A value, an error or a completion, for `dematerialize`. `materialize` emits plain objects, not this class.
 * @deprecated Use a plain object, such as `{ kind: 'N', value }`.
 * @example of(Notification.createNext(1), Notification.createComplete()).pipe(dematerialize())
 */
export class Notification<T> {
  /** Stands for a value. */
  static createNext<T>(value: T): Notification<T> & NextNotification<T> {
    return new Notification('N', value) as Notification<T> & NextNotification<T>
  }

  /** Stands for an error. */
  static createError(error?: unknown): Notification<never> & ErrorNotification {
    return new Notification('E', undefined, error) as Notification<never> & ErrorNotification
  }

  /** Stands for completion. */
  static createComplete(): Notification<never> & CompleteNotification {
    return new Notification('C') as Notification<never> & CompleteNotification
  }

  readonly kind: 'N' | 'E' | 'C'
  readonly value: T | undefined
  readonly error: Thrown
  readonly hasValue: boolean

  constructor(kind: 'N' | 'E' | 'C', value?: T, error?: unknown) {
    this.kind = kind
    this.value = value
    this.error = error
    this.hasValue = kind === 'N'
  }

  /** Calls the observer's callback for this kind, if it has one. */
  observe(observer: PartialObserver<T>): void {
    if (this.hasValue) observer.next?.(this.value as T)
    else if (this.kind === 'E') observer.error?.(this.error)
    else observer.complete?.()
  }

  /** `observe` with separate callbacks. */
  do(next: (value: T) => void, error?: (error: Thrown) => void, complete?: () => void): void {
    this.observe({ next, error, complete })
  }

  /** `observe` or `do`, whichever fits the arguments. */
  accept(
    observer: PartialObserver<T> | ((value: T) => void),
    error?: (error: Thrown) => void,
    complete?: () => void,
  ): void {
    if (observer && typeof observer === 'object') this.observe(observer)
    else this.do(observer, error, complete)
  }

  /** An observable that emits the value and completes, or fails, or only completes. */
  toObservable(): Observable<T> {
    if (this.hasValue) return of(this.value as T)
    return this.kind === 'E' ? throwError(() => this.error) : EMPTY
  }
}
