import type { UnknownAction } from 'redux'
import { hasSecretRules, MASK, secretFieldsOf, valuesAt } from '../actions/masking.ts'
import type { SecretMask, Secrets } from '../actions/secrets.ts'
import type { ActionChange } from '../dispatch/dispatch-queue.ts'
import type { WarnOnce } from './diagnostics.ts'
import { isObject, membersOf, type Path, pathText } from './members.ts'

const isUnmasked = (value: unknown): boolean => value !== undefined && value !== MASK

/** Finds a secret that masking cannot: one that was copied out of its field, or lies too deep in a large action. */
export function createSecretCheck({ secretsOf }: SecretMask, once: WarnOnce): (change: ActionChange) => void {
  /** Objects that hold no secret payload. An action may carry a large part of the state again and again. */
  const clean = new WeakSet<object>()

  function findLeak(action: UnknownAction, known: Secrets | undefined): Path | undefined {
    const seen = known ? new WeakSet<object>() : clean
    const stack: [unknown, Path][] = [[action, 'action']]
    for (let next = stack.pop(); next; next = stack.pop()) {
      const [value, path] = next
      // Only a whole value counts, since a short secret can be a part of any text.
      if (typeof value === 'string' && value !== MASK && known?.redact(value) === MASK) return path
      if (!isObject(value) || seen.has(value)) continue
      if (secretFieldsOf(value)?.some((field) => valuesAt(value, field).some(isUnmasked))) return path
      seen.add(value)
      for (const [key, member] of membersOf(value)) {
        if (isObject(member) || known) stack.push([member, { parent: path, key }])
      }
    }
  }

  return ({ action, origin }) => {
    if (!hasSecretRules()) return
    const leak = findLeak(action, secretsOf(action) ?? secretsOf(origin.cause))
    if (leak) once(`secret ${action.type}`)?.('secret-copied', action.type, pathText(leak))
  }
}
