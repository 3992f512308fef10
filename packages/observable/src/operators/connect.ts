import { Observable } from '../core/observable.ts'
import { operate } from '../core/operate.ts'
import type { ObservableInput, ObservedValueOf, OperatorFunction, SubjectLike } from '../core/types.ts'
import { from } from '../create/from.ts'
import { Subject } from '../subjects/subject.ts'

/**
 * The options of `connect`.
 * @example const options: ConnectConfig<number> = { connector: () => new ReplaySubject(1) }
 */
export interface ConnectConfig<T> {
  /** Makes the subject through which the source is shared. */
  connector: () => SubjectLike<T>
}

/**
 * Lets `use` subscribe to the source several times on one subscription, which starts when all are in place.
 * @example numbers.pipe(connect((shared) => merge(shared.pipe(first()), shared.pipe(last()))))
 */
export function connect<T, O extends ObservableInput<unknown>>(
  use: (shared: Observable<T>) => O,
  options?: ConnectConfig<T>,
): OperatorFunction<T, ObservedValueOf<O>> {
  return operate((source, out) => {
    const subject = options?.connector() ?? new Subject<T>()
    from(use(new Observable((member) => subject.subscribe(member)))).subscribe(out)
    return source.subscribe(subject)
  })
}
