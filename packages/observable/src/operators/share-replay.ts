import type { MonoTypeOperatorFunction } from '../core/types.ts'
import type { SchedulerLike } from '../schedulers/scheduler.ts'
import { ReplaySubject } from '../subjects/replay-subject.ts'
import { share } from './share.ts'

/**
 * The options of `shareReplay`.
 * @example const latest: ShareReplayConfig = { bufferSize: 1, refCount: true }
 */
export interface ShareReplayConfig {
  bufferSize?: number
  windowTime?: number
  /** Whether to unsubscribe from the source when the last subscriber leaves. */
  refCount: boolean
  scheduler?: SchedulerLike
}

/**
 * `share` that replays past values, and keeps them after completion. An error resets it.
 * @example const settings = defer(() => api.settings()).pipe(shareReplay(1))
 */
export function shareReplay<T>(options: ShareReplayConfig): MonoTypeOperatorFunction<T>
export function shareReplay<T>(
  bufferSize?: number,
  windowTime?: number,
  scheduler?: SchedulerLike,
): MonoTypeOperatorFunction<T>
export function shareReplay<T>(
  first?: number | ShareReplayConfig,
  time?: number,
  clock?: SchedulerLike,
): MonoTypeOperatorFunction<T> {
  const {
    bufferSize,
    windowTime,
    scheduler,
    refCount = false,
  }: Partial<ShareReplayConfig> = first && typeof first === 'object'
    ? first
    : { bufferSize: first, windowTime: time, scheduler: clock }
  return share({
    connector: () => new ReplaySubject<T>(bufferSize, windowTime, scheduler),
    resetOnComplete: false,
    resetOnRefCountZero: refCount,
  })
}
