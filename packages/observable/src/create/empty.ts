import { Observable } from '../core/observable.ts'

/**
 * Completes at once.
 * @example source.pipe(catchError(() => EMPTY))
 */
export const EMPTY: Observable<never> = /* @__PURE__ */ new Observable((out) => out.complete())
