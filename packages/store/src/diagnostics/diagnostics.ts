import type { SecretMask } from '../actions/secrets.ts'
import { RESET } from '../actions/store-actions.ts'
import type { ActionChange, Change } from '../dispatch/dispatch-queue.ts'
import type { EffectHost } from '../effects/effect-host.ts'
import type { Effect } from '../effects/types.ts'
import { checkOptions } from '../errors/check-options.ts'
import { warn } from '../errors/warn.ts'
import type { SliceLike } from '../slices/types.ts'
import { createDefinitionCheck } from './definition-check.ts'
import { createMutationCheck } from './mutation-check.ts'
import { createSecretCheck } from './secret-check.ts'

declare const process: { env: { NODE_ENV?: string } }

/** The options of `createStore` or of `store.add`. */
export interface Feature {
  slices?: readonly SliceLike[] | undefined
  effects?: readonly Effect<never, never>[] | undefined
  replace?: boolean | undefined
}

/** Warns once for each `key`. */
export type WarnOnce = (key: string) => typeof warn | undefined

/** One store's development checks. They only warn, and never throw. */
export interface Diagnostics {
  /** Call it once the first effects listen. */
  start(): void
  add(feature: Feature): void
  check(change: Change): void
}

/** A getter or a revoked proxy in the app's data must not break a dispatch that works in production. */
function guarded<Args extends unknown[]>(check: (...args: Args) => void): (...args: Args) => void {
  return (...args) => {
    try {
      check(...args)
    } catch {}
  }
}

function create(host: EffectHost, secretMask: SecretMask, options: Feature): Diagnostics {
  const warned = new Set<string>()
  const once: WarnOnce = (key) => (warned.size < warned.add(key).size ? warn : undefined)
  const definitions = createDefinitionCheck(host, once)
  const checkDefinitions = guarded(definitions.check)
  const checkMutations = guarded(createMutationCheck(once))
  const checkSecrets = guarded(createSecretCheck(secretMask, once))

  return {
    start: guarded(() => {
      definitions.add(options)
      checkMutations(host.getLiveState(), 'the first action')
    }),
    add: guarded((feature) => {
      checkOptions('store.add', feature)
      definitions.add(feature)
    }),
    check(change) {
      const { action, state } = change
      if (!action) return
      if (action.type === RESET && !options.slices) once(RESET)?.('reset-without-slices')
      checkDefinitions(change as ActionChange)
      checkMutations(state, action.type)
      checkSecrets(change as ActionChange)
    },
  }
}

/** Undefined in production, where bundlers drop this whole folder. */
export function createDiagnostics(
  host: EffectHost,
  secretMask: SecretMask,
  options: Feature,
): Diagnostics | undefined {
  try {
    if (process.env.NODE_ENV !== 'production') return create(host, secretMask, options)
  } catch {}
}
