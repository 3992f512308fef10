// What every store knows of secrets. The masking itself is in `masking.ts`, which an app bundles only if it can
// define a secret.
import type { UnknownAction } from 'redux'

/** The values that were masked in a payload. */
export interface Secrets {
  /** A copy of a masked payload with the values put back. Any store masks that copy again. */
  unmask(payload: unknown): unknown
  /** The action as effects get it. If that has the values, these secrets go first in `recent`, which is kept short. */
  reveal(action: UnknownAction, recent: Secrets[]): UnknownAction
  /** The text with each of the values masked. */
  redact(text: string): string
  /** Masks the values in an error's message and stack. */
  redactError(error: unknown): void
}

/** Masks secrets, and keeps their values for one store's effects and tasks. */
export interface SecretMask {
  /** Returns the action with its secrets masked, or as it is if it has none. */
  mask<A>(action: A): A
  secretsOf(action: UnknownAction | undefined): Secrets | undefined
}

/** How many actions' secrets are remembered, to find them in what comes later. */
export const RECENT_SECRETS = 16

type Masker = (action: unknown, secretsByPayload: WeakMap<object, Secrets>) => unknown

let masker: Masker | undefined

export function enableMasking(given: Masker): void {
  masker = given
}

export function createSecretMask(): SecretMask {
  const secretsByPayload = new WeakMap<object, Secrets>()
  return {
    mask: (action) => (masker ? (masker(action, secretsByPayload) as typeof action) : action),
    secretsOf: (action) => secretsByPayload.get(action?.payload as object),
  }
}
