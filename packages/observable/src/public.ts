export { type Clock, config, type GlobalConfig } from './core/config.ts'
export {
  ArgumentOutOfRangeError,
  EmptyError,
  NotFoundError,
  ObjectUnsubscribedError,
  SequenceError,
  TimeoutError,
  type TimeoutInfo,
  UnsubscriptionError,
} from './core/errors.ts'
export { isObservable } from './core/is-observable.ts'
export { Observable, type SubscribeOptions } from './core/observable.ts'
export { identity, noop, pipe } from './core/pipe.ts'
export { Subscriber } from './core/subscriber.ts'
export { Subscription } from './core/subscription.ts'
export type {
  CompleteNotification,
  CompletionObserver,
  Cons,
  ErrorNotification,
  ErrorObserver,
  FactoryOrValue,
  Falsy,
  Head,
  InteropObservable,
  MonoTypeOperatorFunction,
  NextNotification,
  NextObserver,
  ObservableInput,
  ObservableInputTuple,
  ObservableNotification,
  ObservedValueOf,
  ObservedValueTupleFromArray,
  ObservedValueUnionFromArray,
  Observer,
  OperatorFunction,
  PartialObserver,
  ReadableStreamLike,
  SubjectLike,
  Subscribable,
  SubscriptionLike,
  Tail,
  TeardownLogic,
  TruthyTypesOf,
  UnaryFunction,
  Unsubscribable,
  ValueFromArray,
  ValueFromNotification,
} from './core/types.ts'
export { animationFrames } from './create/animation-frames.ts'
export { bindCallback } from './create/bind-callback.ts'
export { bindNodeCallback } from './create/bind-node-callback.ts'
export { combineLatest } from './create/combine-latest.ts'
export { concat } from './create/concat.ts'
export { type Connectable, connectable } from './create/connectable.ts'
export { defer } from './create/defer.ts'
export { EMPTY } from './create/empty.ts'
export { forkJoin } from './create/fork-join.ts'
export { from } from './create/from.ts'
export { fromAsync } from './create/from-async.ts'
export { fromEvent } from './create/from-event.ts'
export { fromEventPattern } from './create/from-event-pattern.ts'
export { generate } from './create/generate.ts'
export { iif } from './create/iif.ts'
export { interval } from './create/interval.ts'
export { merge } from './create/merge.ts'
export { NEVER } from './create/never.ts'
export { of } from './create/of.ts'
export { onErrorResumeNext } from './create/on-error-resume-next.ts'
export { partition } from './create/partition.ts'
export { race } from './create/race.ts'
export { range } from './create/range.ts'
export { scheduled } from './create/scheduled.ts'
export { throwError } from './create/throw-error.ts'
export { timer } from './create/timer.ts'
export { using } from './create/using.ts'
export { zip } from './create/zip.ts'
export {
  combineAll,
  concatMapTo,
  empty,
  flatMap,
  mapTo,
  mergeMapTo,
  pluck,
  switchMapTo,
  timeoutWith,
} from './deprecated/aliases.ts'
export {
  ConnectableObservable,
  multicast,
  publish,
  publishReplay,
  refCount,
} from './deprecated/multicast.ts'
export { Notification } from './deprecated/notification.ts'
export { repeatWhen } from './deprecated/repeat-when.ts'
export { retryWhen } from './deprecated/retry-when.ts'
export { audit } from './operators/audit.ts'
export { auditTime } from './operators/audit-time.ts'
export { buffer } from './operators/buffer.ts'
export { bufferCount } from './operators/buffer-count.ts'
export { bufferTime } from './operators/buffer-time.ts'
export { bufferToggle } from './operators/buffer-toggle.ts'
export { bufferWhen } from './operators/buffer-when.ts'
export { catchError } from './operators/catch-error.ts'
export { combineLatestAll } from './operators/combine-latest-all.ts'
export { combineLatestWith } from './operators/combine-latest-with.ts'
export { concatAll } from './operators/concat-all.ts'
export { concatMap } from './operators/concat-map.ts'
export { concatWith } from './operators/concat-with.ts'
export { type ConnectConfig, connect } from './operators/connect.ts'
export { count } from './operators/count.ts'
export { debounce } from './operators/debounce.ts'
export { debounceTime } from './operators/debounce-time.ts'
export { defaultIfEmpty } from './operators/default-if-empty.ts'
export { delay } from './operators/delay.ts'
export { delayWhen } from './operators/delay-when.ts'
export { dematerialize } from './operators/dematerialize.ts'
export { distinct } from './operators/distinct.ts'
export { distinctUntilChanged } from './operators/distinct-until-changed.ts'
export { distinctUntilKeyChanged } from './operators/distinct-until-key-changed.ts'
export { elementAt } from './operators/element-at.ts'
export { endWith } from './operators/end-with.ts'
export { every } from './operators/every.ts'
export { exhaustAll } from './operators/exhaust-all.ts'
export { exhaustMap } from './operators/exhaust-map.ts'
export { expand } from './operators/expand.ts'
export { filter } from './operators/filter.ts'
export { finalize } from './operators/finalize.ts'
export { find } from './operators/find.ts'
export { findIndex } from './operators/find-index.ts'
export { first } from './operators/first.ts'
export {
  type BasicGroupByOptions,
  type GroupByOptions,
  type GroupByOptionsWithElement,
  type GroupedObservable,
  groupBy,
} from './operators/group-by.ts'
export { ignoreElements } from './operators/ignore-elements.ts'
export { isEmpty } from './operators/is-empty.ts'
export { last } from './operators/last.ts'
export { map } from './operators/map.ts'
export { materialize } from './operators/materialize.ts'
export { max } from './operators/max.ts'
export { mergeAll } from './operators/merge-all.ts'
export { mergeMap } from './operators/merge-map.ts'
export { mergeScan } from './operators/merge-scan.ts'
export { mergeWith } from './operators/merge-with.ts'
export { min } from './operators/min.ts'
export { observeOn } from './operators/observe-on.ts'
export { onErrorResumeNextWith } from './operators/on-error-resume-next-with.ts'
export { pairwise } from './operators/pairwise.ts'
export { raceWith } from './operators/race-with.ts'
export { reduce } from './operators/reduce.ts'
export { type RepeatConfig, repeat } from './operators/repeat.ts'
export { type RetryConfig, retry } from './operators/retry.ts'
export { sample } from './operators/sample.ts'
export { sampleTime } from './operators/sample-time.ts'
export { scan } from './operators/scan.ts'
export { sequenceEqual } from './operators/sequence-equal.ts'
export { type ShareConfig, share } from './operators/share.ts'
export { type ShareReplayConfig, shareReplay } from './operators/share-replay.ts'
export { single } from './operators/single.ts'
export { skip } from './operators/skip.ts'
export { skipLast } from './operators/skip-last.ts'
export { skipUntil } from './operators/skip-until.ts'
export { skipWhile } from './operators/skip-while.ts'
export { startWith } from './operators/start-with.ts'
export { subscribeOn } from './operators/subscribe-on.ts'
export { switchAll } from './operators/switch-all.ts'
export { switchMap } from './operators/switch-map.ts'
export { switchScan } from './operators/switch-scan.ts'
export { take } from './operators/take.ts'
export { takeLast } from './operators/take-last.ts'
export { takeUntil } from './operators/take-until.ts'
export { takeWhile } from './operators/take-while.ts'
export { type TapObserver, tap } from './operators/tap.ts'
export { type ThrottleConfig, throttle } from './operators/throttle.ts'
export { throttleTime } from './operators/throttle-time.ts'
export { throwIfEmpty } from './operators/throw-if-empty.ts'
export { type TimeInterval, timeInterval } from './operators/time-interval.ts'
export { type TimeoutConfig, timeout } from './operators/timeout.ts'
export { type Timestamp, timestamp } from './operators/timestamp.ts'
export { toArray } from './operators/to-array.ts'
export { window } from './operators/window.ts'
export { windowCount } from './operators/window-count.ts'
export { windowTime } from './operators/window-time.ts'
export { windowToggle } from './operators/window-toggle.ts'
export { windowWhen } from './operators/window-when.ts'
export { withLatestFrom } from './operators/with-latest-from.ts'
export { zipAll } from './operators/zip-all.ts'
export { zipWith } from './operators/zip-with.ts'
export { firstValueFrom } from './promises/first-value-from.ts'
export { lastValueFrom } from './promises/last-value-from.ts'
export { animationFrameScheduler } from './schedulers/animation-frame.ts'
export { asapScheduler } from './schedulers/asap.ts'
export { asyncScheduler } from './schedulers/async.ts'
export { queueScheduler } from './schedulers/queue.ts'
export type { SchedulerAction, SchedulerLike, TimestampProvider } from './schedulers/scheduler.ts'
export { VirtualAction, VirtualTimeScheduler } from './schedulers/virtual-time.ts'
export { AsyncSubject } from './subjects/async-subject.ts'
export { BehaviorSubject } from './subjects/behavior-subject.ts'
export { ReplaySubject } from './subjects/replay-subject.ts'
export { Subject } from './subjects/subject.ts'
