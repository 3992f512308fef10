import type { UnknownAction } from 'redux'

/** Which fields of a payload are secret, and whether effects may see them or only a task's `run`. */
export interface Secrecy {
  fields: readonly string[]
  forEffects: boolean
}

type Fields = Record<string, unknown>

/** What was taken out of a payload. */
export interface Hidden {
  secrecy: Secrecy
  values: Fields
}

export const MASK = '[secret]'

// Marks the payload rather than the action, so that the mark survives `{ ...action, meta }`.
const marks = /* @__PURE__ */ new WeakMap<object, Secrecy>()

// Covers actions that were written or copied by hand, and so have no mark. It holds definitions, not state.
export const secrecyByType: Map<string, Secrecy | undefined> = /* @__PURE__ */ new Map()

/** A copy of `payload`, with `values` put back, that any store will mask. */
export function markSecret(payload: unknown, secrecy: Secrecy, values?: Fields): unknown {
  if (!payload || typeof payload !== 'object') return payload
  const copy = { ...payload, ...values }
  // A payload that is passed on from one creator to another keeps the secrets of both.
  const inherited = marks.get(payload)?.fields
  marks.set(copy, inherited ? { ...secrecy, fields: [...inherited, ...secrecy.fields] } : secrecy)
  return copy
}

/** One store's secrets. */
export interface Vault {
  /** Returns the action with its secret fields masked, or as it is if it has none. */
  mask<A>(action: A): A
  hiddenIn(action: UnknownAction | undefined): Hidden | undefined
}

export function createVault(): Vault {
  const hidden = new WeakMap<object, Hidden>()
  return {
    hiddenIn: (action) => hidden.get(action?.payload as object),
    mask(action) {
      const payload = (action as UnknownAction | undefined)?.payload as Fields | undefined
      if (!payload || typeof payload !== 'object') return action
      const secrecy = marks.get(payload) ?? secrecyByType.get((action as UnknownAction).type)
      if (!secrecy) return action

      const masked = { ...payload }
      let values: Fields | undefined
      for (const field of secrecy.fields) {
        if (payload[field] === undefined || payload[field] === MASK) continue
        values = { ...values, [field]: payload[field] }
        masked[field] = MASK
      }
      if (!values) return action
      hidden.set(masked, { secrecy, values })
      return { ...action, payload: masked }
    },
  }
}
