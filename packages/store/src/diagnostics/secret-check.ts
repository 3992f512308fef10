import type { UnknownAction } from 'redux'
import { hasSecretRules, MASK, secretFieldsOf, valuesAt } from '../actions/masking.ts'
import { RECENT_SECRETS, type SecretMask, type Secrets } from '../actions/secrets.ts'
import type { ActionChange } from '../dispatch/dispatch-queue.ts'
import type { WarnOnce } from './diagnostics.ts'
import { isObject, membersOf, type Path, pathText } from './members.ts'

const isUnmasked = (value: unknown): boolean => value !== undefined && value !== MASK

/** A shorter secret can be a part of any text, so it counts only as a whole value. */
const MIN_QUOTED_LENGTH = 6

function quotes(text: string, secrets: Secrets): boolean {
  const redacted = secrets.redact(text)
  if (redacted === text) return false
  const rest = redacted.split(MASK)
  const meanLength = (text.length - rest.join('').length) / (rest.length - 1)
  return redacted === MASK || meanLength >= MIN_QUOTED_LENGTH
}

/** Finds a secret that masking cannot: one that was copied out of its field, or lies too deep in a large action. */
export function createSecretCheck({ secretsOf }: SecretMask, once: WarnOnce): (change: ActionChange) => void {
  /** An effect may answer long after the action that gave it a secret. */
  let recent: Secrets[] = []
  /** Objects that were searched already. An action may carry a large part of the state again and again. */
  let clean = new WeakSet<object>()

  function findLeak(action: UnknownAction, known: Secrets[]): Path | undefined {
    const stack: [unknown, Path][] = [[action, 'action']]
    for (let next = stack.pop(); next; next = stack.pop()) {
      const [value, path] = next
      const isText = typeof value === 'string' && value !== action.type
      if (isText && known.some((secrets) => quotes(value, secrets))) return path
      if (!isObject(value) || clean.has(value)) continue
      if (secretFieldsOf(value)?.some((field) => valuesAt(value, field).some(isUnmasked))) return path
      clean.add(value)
      for (const [key, member] of membersOf(value)) {
        if (isObject(member) || known.length) stack.push([member, { parent: path, key }])
      }
    }
  }

  return ({ action, origin }) => {
    if (!hasSecretRules()) return
    const own = secretsOf(action)
    if (own) {
      recent = [own, ...recent].slice(0, RECENT_SECRETS)
      clean = new WeakSet()
    }
    const isAnswer = origin.source === 'effect' || origin.source === 'task'
    const known = [own ?? secretsOf(origin.cause), ...(isAnswer ? recent : [])].filter((secrets) => !!secrets)
    const leak = findLeak(action, known)
    if (leak) once(`secret ${action.type}`)?.('secret-copied', action.type, pathText(leak))
  }
}
