export { type Clock, config, type GlobalConfig } from './core/config.ts'
export {
  EmptyError,
  ObjectUnsubscribedError,
  TimeoutError,
  type TimeoutInfo,
  UnsubscriptionError,
} from './core/errors.ts'
export { Observable, type SubscribeOptions } from './core/observable.ts'
export { identity, noop, pipe } from './core/pipe.ts'
export { Subscriber } from './core/subscriber.ts'
export { Subscription } from './core/subscription.ts'
export type {
  Falsy,
  InteropObservable,
  MonoTypeOperatorFunction,
  ObservableInput,
  ObservableInputTuple,
  ObservableNotification,
  ObservedValueOf,
  Observer,
  OperatorFunction,
  ReadableStreamLike,
  SubjectLike,
  Subscribable,
  SubscriptionLike,
  TeardownLogic,
  TruthyTypesOf,
  UnaryFunction,
  Unsubscribable,
} from './core/types.ts'
export { defer } from './create/defer.ts'
export { EMPTY } from './create/empty.ts'
export { from } from './create/from.ts'
export { fromAsync } from './create/from-async.ts'
export { of } from './create/of.ts'
export { throwError } from './create/throw-error.ts'
export { timer } from './create/timer.ts'
export { catchError } from './operators/catch-error.ts'
export { concatMap } from './operators/concat-map.ts'
export { debounceTime } from './operators/debounce-time.ts'
export { distinctUntilChanged } from './operators/distinct-until-changed.ts'
export { exhaustMap } from './operators/exhaust-map.ts'
export { filter } from './operators/filter.ts'
export { finalize } from './operators/finalize.ts'
export { type GroupByOptions, type GroupedObservable, groupBy } from './operators/group-by.ts'
export { map } from './operators/map.ts'
export { mergeMap } from './operators/merge-map.ts'
export { type RetryConfig, retry } from './operators/retry.ts'
export { scan } from './operators/scan.ts'
export { switchMap } from './operators/switch-map.ts'
export { take } from './operators/take.ts'
export { takeUntil } from './operators/take-until.ts'
export { type TapObserver, tap } from './operators/tap.ts'
export { type TimeoutConfig, timeout } from './operators/timeout.ts'
export { withLatestFrom } from './operators/with-latest-from.ts'
export { asyncScheduler } from './schedulers/async.ts'
export type { SchedulerAction, SchedulerLike, TimestampProvider } from './schedulers/scheduler.ts'
export { BehaviorSubject } from './subjects/behavior-subject.ts'
export { Subject } from './subjects/subject.ts'
