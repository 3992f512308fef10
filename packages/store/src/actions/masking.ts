import { checkSecretPayload } from './check-secret-payload.ts'
import { isPlain } from './is-plain.ts'
import { enableMasking, RECENT_SECRETS, type Secrets } from './secrets.ts'

/** Which fields or paths of a payload are secret, and whether effects may see them. */
export interface SecretRule {
  fields: readonly string[]
  forEffects: boolean
}

type Fields = Record<string, unknown>

export const MASK = '[secret]'

/** The search for a secret payload inside another action stops here, so that a large payload stays cheap. */
const MAX_SEARCHED = 500
/** A shorter secret would match a text by chance. */
const MIN_TEXT_LENGTH = 3

// Marks the payload rather than the action, so that the mark survives `{ ...action, meta }`.
const marks = /* @__PURE__ */ new WeakMap<object, SecretRule>()

// For actions that were written or copied by hand, and so have no mark. Stores share it: it holds no state.
const rulesByType = /* @__PURE__ */ new Map<unknown, SecretRule>()

const isObject = (value: unknown): value is Fields => !!value && typeof value === 'object'

const copyOf = (value: Fields, changes?: Fields): Fields =>
  Array.isArray(value) ? Object.assign([...value] as never, changes) : { ...value, ...changes }

export const hasSecretRules = (): boolean => rulesByType.size > 0

export const definesSecrets = (type: string): boolean => !!rulesByType.get(type)?.fields.length

/** The secret fields of a payload that a creator has made, or that an effect or a task was given. */
export const secretFieldsOf = (payload: object): readonly string[] | undefined => marks.get(payload)?.fields

/** What is left of each path that starts with `key`. A path passes through an array to each item. */
function pathsBelow(holder: Fields, key: string, paths: readonly string[]): string[] {
  const below = paths.flatMap((path) => (path.startsWith(`${key}.`) ? path.slice(key.length + 1) : []))
  return Array.isArray(holder) ? [...below, ...paths] : below
}

/** The values at a secret's path. */
export function valuesAt(value: unknown, path: string): unknown[] {
  if (!isObject(value)) return []
  return Object.entries(value).flatMap(([key, item]) =>
    key === path ? [item] : pathsBelow(value, key, [path]).flatMap((rest) => valuesAt(item, rest)),
  )
}

function marked(payload: unknown, rule: SecretRule | undefined, values?: Fields): unknown {
  if (!isObject(payload)) return payload
  const copy = copyOf(payload, values)
  // A payload that is passed on from one creator to another keeps the secrets of both.
  const inherited = marks.get(payload)?.fields ?? []
  if (rule) marks.set(copy, { ...rule, fields: [...inherited, ...rule.fields] })
  return copy
}

/** Returns the function that marks this type's payloads, if it has secrets. */
export function defineSecrets(
  type: string,
  rule: SecretRule | undefined,
): ((payload: unknown) => unknown) | undefined {
  if (!rule) return void rulesByType.delete(type)
  rulesByType.set(type, rule)
  enableMasking(maskAction)
  return (payload) => {
    checkSecretPayload(type, payload, rule.fields)
    return marked(payload, rule)
  }
}

/** The forms in which an error message may quote a secret, longest first. */
function textsOf(values: unknown[]): string[] {
  const texts: string[] = []
  // A Set, which grows while it is walked, and so ends on a cycle too.
  const all = new Set(values)
  for (const value of all) {
    if (isObject(value)) for (const item of Object.values(value)) all.add(item)
    else if (typeof value === 'string' || typeof value === 'number') {
      const text = `${value}`
      if (text.length < MIN_TEXT_LENGTH) continue
      texts.push(text, JSON.stringify(text).slice(1, -1), `${new URLSearchParams({ '': text })}`.slice(1))
      // It throws on half a surrogate pair.
      if (!/\p{Cs}/u.test(text)) texts.push(encodeURIComponent(text))
    }
  }
  return texts.sort((a, b) => b.length - a.length)
}

/** `originals` are the payload's fields that were changed, and `values` the secrets in them. */
function createSecrets(rule: SecretRule | undefined, originals: Fields, values: unknown[]): Secrets {
  let texts: string[] | undefined
  function redact(text: string): string {
    texts ??= textsOf(values)
    // In parts, so that a secret such as "sec" is not found again in the mask.
    const hide = (part: string, at: number): string =>
      at < (texts as string[]).length
        ? part
            .split((texts as string[])[at] as string)
            .map((rest) => hide(rest, at + 1))
            .join(MASK)
        : part
    return hide(text, 0)
  }
  const secrets: Secrets = {
    unmask: (payload) => marked(payload, rule, originals),
    reveal(action, recent) {
      if (rule?.forEffects === false) return action
      recent.unshift(secrets)
      recent.splice(RECENT_SECRETS)
      return { ...action, payload: secrets.unmask(action.payload) }
    },
    redact,
    redactError(error) {
      for (const key of ['message', 'stack']) {
        const text = Object(error)[key]
        const value = typeof text === 'string' ? redact(text) : text
        // Defined rather than assigned, since a DOMException has only a getter.
        if (value !== text)
          Reflect.defineProperty(error as object, key, { value, configurable: true, writable: true })
      }
    },
  }
  return secrets
}

/** A getter that throws, or a draft that was revoked, holds nothing that a recording could read either. */
function readable(holder: Fields, key: string): unknown {
  try {
    const value = holder[key]
    isPlain(value)
    return value
  } catch {}
}

function maskAction(action: unknown, secretsByPayload: WeakMap<object, Secrets>): unknown {
  let searched = 0
  const found: unknown[] = []
  const outer: unknown[] = []

  function mask(value: unknown, inherited: readonly string[], ruleOfType?: SecretRule): unknown {
    if (!isObject(value) || outer.includes(value)) return value
    const rule = marks.get(value) ?? ruleOfType
    const paths = rule ? [...inherited, ...rule.fields] : inherited
    const isList = Array.isArray(value)
    if (!paths.length && !isList && !isPlain(value)) return value

    outer.push(value)
    const first = found.length
    let changes: Fields | undefined
    let originals: Fields | undefined
    for (const index of isList ? value.keys() : Object.keys(value)) {
      const key = `${index}`
      const item = readable(value, key)
      const below = paths.length ? pathsBelow(value, key, paths) : paths
      const typeRule = key === 'payload' ? rulesByType.get(value.type) : undefined
      // An action's own payload is always looked at, however large its other fields are.
      const mayBeSecret = ++searched <= MAX_SEARCHED || below.length || value === action
      let next = item
      if (paths.includes(key)) {
        if (item !== undefined && item !== MASK) found.push(item)
        next = item === undefined ? item : MASK
      } else if (mayBeSecret) next = mask(item, below, typeRule)
      else if (!paths.length) break
      if (Object.is(next, item)) continue
      changes ??= Object.create(null) as Fields
      originals ??= Object.create(null) as Fields
      changes[key] = next
      originals[key] = item
    }
    outer.pop()
    if (!originals) return value
    const masked = copyOf(value, changes)
    secretsByPayload.set(masked, createSecrets(rule, originals, found.slice(first)))
    return masked
  }

  return mask(action, [])
}
