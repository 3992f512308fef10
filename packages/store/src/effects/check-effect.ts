// Development checks of an effect. In production each function is empty.
import type { Subscription } from '@millrace/observable'
import { noteUse } from '../actions/definitions.ts'
import { warn } from '../errors/warn.ts'
import type { EffectHost } from './effect-host.ts'

declare const process: { env: { NODE_ENV?: string } }

export function checkKinds(host: EffectHost, name: string, kinds: readonly unknown[]): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      noteUse(host, kinds)
      if (kinds.length) return
      warn('unsupported-form', `Effect "${name}"`, 'on() with no action', 'For every action, use action$.')
    }
  } catch {}
}

/**
 * An effect can lose one stream of actions to a caught error and still not complete, as with one branch of a `merge`.
 * It may subscribe again later, so the warning waits for an action that it really misses.
 */
export function warnOfMissedAction(
  host: EffectHost,
  name: string,
  types: string[] | undefined,
  isDead: () => unknown,
  lifetime: Subscription,
): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      const watch = (): void => {
        if (!isDead()) return
        const stop = host.listen(types, ({ action }) => {
          stop()
          lifetime.remove(stop)
          // The action may be the one that `catchError` emits, just before the effect completes or listens again.
          queueMicrotask(() => isDead() && warn('missed-action', name, action.type))
        })
        lifetime.add(stop)
      }
      // `timeout` unsubscribes from its source first, and fails afterwards.
      if (isDead()) watch()
      else queueMicrotask(watch)
    }
  } catch {}
}
