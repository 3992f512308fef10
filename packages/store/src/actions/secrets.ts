import type { UnknownAction } from 'redux'

/** Which fields of a payload are secret, and whether effects may see them or only a task's `run`. */
export interface SecretRule {
  fields: readonly string[]
  forEffects: boolean
}

type Fields = Record<string, unknown>

/** The values that were masked in a payload. */
export interface Secrets {
  rule: SecretRule
  values: Fields
}

export const MASK = '[secret]'

// Marks the payload rather than the action, so that the mark survives `{ ...action, meta }`.
const marks = /* @__PURE__ */ new WeakMap<object, SecretRule>()

// By action type, for actions that were written or copied by hand and so have no mark. Stores share it, since it
// holds only definitions.
export const secretRules: Map<string, SecretRule | undefined> = /* @__PURE__ */ new Map()

/** A copy of `payload`, with `values` put back, that any store will mask. */
export function markSecret(payload: unknown, rule: SecretRule, values?: Fields): unknown {
  if (!payload || typeof payload !== 'object') return payload
  const copy = { ...payload, ...values }
  // A payload that is passed on from one creator to another keeps the secrets of both.
  const inherited = marks.get(payload)?.fields
  marks.set(copy, inherited ? { ...rule, fields: [...inherited, ...rule.fields] } : rule)
  return copy
}

/** Masks secrets, and keeps their values for one store's effects and tasks. */
export interface SecretMask {
  /** Returns the action with its secret fields masked, or as it is if it has none. */
  mask<A>(action: A): A
  secretsOf(action: UnknownAction | undefined): Secrets | undefined
}

export function createSecretMask(): SecretMask {
  const secrets = new WeakMap<object, Secrets>()
  return {
    secretsOf: (action) => secrets.get(action?.payload as object),
    mask(action) {
      const payload = (action as UnknownAction | undefined)?.payload as Fields | undefined
      if (!payload || typeof payload !== 'object') return action
      const rule = marks.get(payload) ?? secretRules.get((action as UnknownAction).type)
      if (!rule) return action

      const masked = { ...payload }
      let values: Fields | undefined
      for (const field of rule.fields) {
        if (payload[field] === undefined || payload[field] === MASK) continue
        values = { ...values, [field]: payload[field] }
        masked[field] = MASK
      }
      if (!values) return action
      secrets.set(masked, { rule, values })
      return { ...action, payload: masked }
    },
  }
}
