import type { SecretMask } from '../actions/secrets.ts'
import { RESET } from '../actions/store-actions.ts'
import type { ActionChange, Change } from '../dispatch/dispatch-queue.ts'
import type { EffectHost } from '../effects/effect-host.ts'
import type { Effect } from '../effects/types.ts'
import { checkOptions } from '../errors/check-options.ts'
import { warn } from '../errors/warn.ts'
import type { SliceLike } from '../slices/types.ts'
import { createDefinitionCheck } from './definition-check.ts'
import { isNear } from './is-near.ts'
import { createMutationCheck } from './mutation-check.ts'
import { createSecretCheck } from './secret-check.ts'
import { noteSlices } from './slice-check.ts'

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

/** A name that the state lacks may be a lazy slice's, so only one that is nearly a reset slice's name counts. */
const checkKeep = (payload: unknown, state: object): void => {
  const keep: string[] = Object(payload).keep ?? []
  for (const name of keep.filter((name) => !Object.hasOwn(state, name))) {
    const meant = Object.keys(state).find((known) => !keep.includes(known) && isNear(name, known))
    if (meant) warn('keep-unknown', name, meant)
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
      noteSlices(host.liveState, options.slices)
      checkMutations(host.liveState(), 'the first action')
    }),
    add: guarded((feature) => {
      checkOptions('store.add', feature)
      definitions.add(feature)
      noteSlices(host.liveState, feature.slices)
    }),
    check(change) {
      const { action, state } = change
      if (!action) return
      if (action.type === RESET && !options.slices) once(RESET)?.('reset-without-slices')
      else if (action.type === RESET) guarded(checkKeep)(action.payload, state as object)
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
