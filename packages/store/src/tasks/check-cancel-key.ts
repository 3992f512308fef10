import { warn } from '../errors/warn.ts'
import type { Request } from './request.ts'

declare const process: { env: { NODE_ENV?: string } }

/** In development, warns of `cancel(card)` or `cancel('7')` for a task whose keys are numbers. */
export function checkCancelKey(name: string, key: unknown, open: ReadonlySet<Request>): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      const kinds = [...open].map((request) => typeof request.key)
      if (kinds[0] && !kinds.includes(typeof key)) warn('cancel-wrong-key', name, typeof key, kinds[0])
    }
  } catch {}
}
