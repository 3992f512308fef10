import { config } from '../core/config.ts'
import { inBatches } from './batches.ts'
import { createScheduler, type SchedulerLike } from './scheduler.ts'

export function requestFrame(work: (timestamp: number) => void): () => void {
  if (config.clock?.frame) return config.clock.frame(work)
  const request = requestAnimationFrame(work)
  return () => cancelAnimationFrame(request)
}

/**
 * Runs work before the next paint, or from a timer if it has a delay.
 * @example moves.pipe(auditTime(0, animationFrameScheduler))
 */
export const animationFrameScheduler: SchedulerLike = /* @__PURE__ */ createScheduler(
  /* @__PURE__ */ inBatches(requestFrame),
)
