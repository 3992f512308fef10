import type { Observable } from '../core/observable.ts'
import { type Subscriber, stage } from '../core/subscriber.ts'
import type { ObservableInput } from '../core/types.ts'
import { from } from '../create/from.ts'
import { Subject } from '../subjects/subject.ts'

/** The open windows of one subscription, oldest first. The source's end goes to them, and then to `out`. */
export class WindowSet<T> {
  readonly subjects: Set<Subject<T>> = new Set()
  private readonly out: Subscriber<Observable<T>>

  constructor(out: Subscriber<Observable<T>>) {
    this.out = out
  }

  /** Adds a window, and emits it. */
  open(subject: Subject<T> = new Subject()): Subject<T> {
    this.subjects.add(subject)
    this.out.push(subject.asObservable())
    return subject
  }

  /** Completes a window: by default the oldest. */
  close(subject: Subject<T> | undefined = this.subjects.values().next().value): void {
    if (subject && this.subjects.delete(subject)) subject.complete()
  }

  readonly next = (value: T): void => {
    for (const subject of [...this.subjects]) subject.next(value)
  }

  readonly error = (error: unknown): void => {
    for (const subject of this.subjects) if (this.subjects.delete(subject)) subject.error(error)
    this.out.error(error)
  }

  readonly complete = (): void => {
    for (const subject of this.subjects) this.close(subject)
    this.out.complete()
  }

  /** Feeds the windows from `source`, by `take` if that is given. */
  feed(source: Observable<T>, take: (value: T) => void = this.next): void {
    source.subscribe(stage(this.out, take, this.complete, this.error))
  }

  /** What `closing` returns, or nothing if it threw, which fails all. */
  signal(closing: () => ObservableInput<unknown>): Observable<unknown> | undefined {
    try {
      return from(closing())
    } catch (error) {
      this.error(error)
    }
  }
}
