import { describe } from '../errors/usage-error.ts'
import { warn } from '../errors/warn.ts'
import { isPlain } from './is-plain.ts'

declare const process: { env: { NODE_ENV?: string } }

/** An object such as a Map or a FormData, whose content is not in its fields. */
const isOpaque = (value: unknown): boolean =>
  typeof value === 'object' && !Array.isArray(value) && Symbol.iterator in Object(value)

/** Each path in a payload, without array indexes. */
function pathsIn(value: unknown, prefix = '', depth = 0): [path: string, value: unknown][] {
  if (Array.isArray(value)) return depth > 4 ? [] : pathsIn(value[0], prefix, depth + 1)
  if (!value || typeof value !== 'object' || depth > 4 || (depth > 0 && !isPlain(value))) return []
  return Object.entries(value).flatMap(([key, item]) => [
    [prefix + key, item],
    ...pathsIn(item, `${prefix}${key}.`, depth + 1),
  ])
}

const lastKey = (path: string): string | undefined => path.toLowerCase().split('.').at(-1)

function check(type: string, payload: unknown, fields: readonly string[]): void {
  if (payload == null) return
  if (typeof payload !== 'object' || isOpaque(payload)) {
    return warn('secret-not-maskable', type, 'its payload', describe(payload))
  }
  const paths = pathsIn(payload)
  for (const field of fields) {
    if (paths.some(([path]) => path === field)) continue
    for (const [path, value] of paths) {
      if (field.startsWith(`${path}.`) && (isOpaque(value) || typeof value === 'string')) {
        warn('secret-not-maskable', type, `"${path}"`, describe(value))
      } else if (lastKey(path) === lastKey(field) && !fields.includes(path)) {
        warn('secret-elsewhere', type, field, path)
      }
    }
  }
}

/** In development, warns of a secret that would not be masked in this payload. */
export function checkSecretPayload(type: string, payload: unknown, fields: readonly string[]): void {
  try {
    if (process.env.NODE_ENV !== 'production') check(type, payload, fields)
  } catch {}
}
