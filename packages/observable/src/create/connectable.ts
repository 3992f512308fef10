import { Observable } from '../core/observable.ts'
import type { Subscription } from '../core/subscription.ts'
import type { ObservableInput, SubjectLike } from '../core/types.ts'
import { Subject } from '../subjects/subject.ts'
import { defer } from './defer.ts'
import { toObservable } from './from.ts'

/**
 * An observable whose source starts only when it is told to.
 * @example const shared: Connectable<number> = connectable(ticks)
 */
export interface Connectable<T> extends Observable<T> {
  /** Subscribes to the source, unless that is done already. */
  connect(): Subscription
}

/**
 * Shares a source through a subject, from the moment of `connect()`.
 * @example
 * const shared = connectable(ticks)
 * shared.subscribe(console.log)
 * shared.connect()
 */
export function connectable<T>(
  source: ObservableInput<T>,
  options?: { connector: () => SubjectLike<T>; resetOnDisconnect?: boolean },
): Connectable<T> {
  const { connector = () => new Subject<T>(), resetOnDisconnect = true } = options ?? {}
  let subject = connector()
  let connection: Subscription | undefined
  return Object.assign(new Observable<T>((out) => subject.subscribe(out)), {
    connect() {
      if (connection && !connection.closed) return connection
      connection = defer(() => toObservable(source)).subscribe(subject)
      if (resetOnDisconnect) {
        connection.add(() => {
          subject = connector()
        })
      }
      return connection
    },
  })
}
