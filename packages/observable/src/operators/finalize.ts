import { operate } from '../core/operate.ts'
import type { MonoTypeOperatorFunction } from '../core/types.ts'

/**
 * Calls `callback` after the source has been torn down, for whatever reason.
 * @example request.pipe(finalize(() => console.log('ended')))
 */
export function finalize<T>(callback: () => void): MonoTypeOperatorFunction<T> {
  return operate((source, out) => {
    try {
      source.subscribe(out)
    } finally {
      out.add(callback)
    }
  })
}
