import { config } from '../core/config.ts'
import { Observable } from '../core/observable.ts'
import { requestFrame } from '../schedulers/animation-frame.ts'
import type { TimestampProvider } from '../schedulers/scheduler.ts'

/**
 * Emits at each animation frame, with the milliseconds since the subscription.
 * @example animationFrames().pipe(takeWhile(({ elapsed }) => elapsed < 500))
 */
export function animationFrames(
  clock?: TimestampProvider,
): Observable<{ timestamp: number; elapsed: number }> {
  const time = (): number => clock?.now() ?? config.clock?.now?.() ?? performance.now()
  return new Observable((out) => {
    const start = time()
    function onFrame(timestamp: number): void {
      const current = time()
      out.push({ timestamp: clock ? current : timestamp, elapsed: current - start })
      if (!out.closed) cancel = requestFrame(onFrame)
    }
    let cancel = requestFrame(onFrame)
    return () => cancel()
  })
}
