import { Observable } from '../core/observable.ts'

/**
 * Never emits, and never ends.
 * @example paused.pipe(switchMap((isPaused) => (isPaused ? NEVER : ticks)))
 */
export const NEVER: Observable<never> = /* @__PURE__ */ new Observable()
