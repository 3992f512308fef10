// Writes the tags of jsan, the codec of Redux DevTools. jsan's own writer throws on a BigInt, never ends on
// a cycle through a Map, and garbles data that has a `$jsan` key.
import { type Fields, hasUnwrittenFields, isObject, substituteFor } from '../values/kinds.ts'
import { stepInto } from '../values/paths.ts'
import { BOX, MAX_BIGINT_DIGITS, numberName } from './boxes.ts'

export interface EncodeOptions {
  /** Told of each value that is not kept as it is. The path starts at the root, which is `''`. */
  onLoss?(path: string, kind: string): void
  /** Gives what is written in place of a value, or of an object's key. `key` is the name that it stands under. */
  mask?(value: unknown, key?: string, isKey?: true): unknown
  /** Objects that no longer hold what they should. Each is written as it is, and counts as a loss. */
  changed?: ReadonlySet<unknown>
  /** Writes shared objects out again, for people and scripts, up to about this many characters. */
  repeat?: number
}

/** Half of the depth that the decoder accepts, which leaves room for the tags. */
export const MAX_DEPTH = 250
/** jsan writes a Map or Set as a string, and each level of those doubles the escapes. */
const MAX_NESTED_STRINGS = 2

/** One JSON text: the whole, or the inside of a Map or Set. A reference cannot leave its text. */
interface Text {
  level: number
  references: Map<object, string>
}

/** Thrown when a Map or Set cannot be a text of its own. */
const NEEDS_A_BOX = {}

const tag = (text: string): Fields => ({ $jsan: text })

function tagFor(value: unknown): Fields | undefined {
  if (value === undefined) return tag('u')
  if (typeof value === 'bigint' || Object.is(value, -0)) return tag(`g${numberName(value as bigint)}`)
  if (typeof value === 'number' && !Number.isFinite(value))
    return tag(value > 0 ? 'i' : value < 0 ? 'y' : 'n')
  if (value instanceof Date) return tag(`d${value.getTime()}`)
  if (value instanceof RegExp) return tag(`r${value.flags},${value.source}`)
  if (value instanceof Error) return tag(`e${value.message}`)
}

/** Keys that jsan takes for its own, or cannot follow in a reference. */
const isUnsafeKey = (key: string): boolean => /^(\$jsan|__proto__|)$|[\\\p{Cc}\p{Cs}]/u.test(key)

/** JSON that `decode` turns back into an equal value. It never throws. */
export function encode(root: unknown, { onLoss, mask, changed, repeat = 0 }: EncodeOptions = {}): unknown {
  const written = new Set<object>()
  const open = new Set<object>()
  const losses: [path: string, kind: string][] = []
  let repeating = 0

  /** `at` is the path in the JSON text, and `path` is the path in the value. They differ inside a box. */
  function write(given: unknown, text: Text, at: string, path: string): unknown {
    if (repeating) repeat -= typeof given === 'string' ? given.length + 8 : 8
    if (isObject(given) && (open.has(given) || repeat <= 0)) {
      if (text.references.has(given)) return tag(text.references.get(given) as string)
      if (text.level && written.has(given)) throw NEEDS_A_BOX
    }
    try {
      const [kind, value] = lossOf(given) ?? ['', given]
      if (kind) losses.push([path, kind])
      const tagged = tagFor(value)
      return tagged ?? (isObject(value) ? enter(given as object, value, text, at, path) : value)
    } catch (error) {
      if (error === NEEDS_A_BOX) throw error
      losses.push([path, 'a value that cannot be read'])
      return tag('u')
    }
  }

  function lossOf(value: unknown): [string, unknown] | undefined {
    if (isObject(value) && open.size >= MAX_DEPTH) return [`a value over ${MAX_DEPTH} levels deep`, undefined]
    if (typeof value === 'bigint' && `${value}`.length >= MAX_BIGINT_DIGITS)
      return ['a huge BigInt', undefined]
    if (changed?.has(value)) return ['an object that was changed after its dispatch', value]
    return (
      substituteFor(value) ??
      (isObject(value) && hasUnwrittenFields(value) ? ['a field that is left out', value] : undefined)
    )
  }

  function enter(identity: object, value: object, text: Text, at: string, path: string): unknown {
    const isRepeat = written.has(identity) ? 1 : 0
    text.references.set(identity, at)
    written.add(identity)
    open.add(identity)
    repeating += isRepeat
    try {
      return writeParts(value, text, at, path)
    } finally {
      open.delete(identity)
      repeating -= isRepeat
    }
  }

  function writeParts(value: object, text: Text, at: string, path: string): unknown {
    const part = (item: unknown, place: string | number, key = place): unknown =>
      write(
        mask ? mask(item, typeof key === 'string' ? key : undefined) : item,
        text,
        stepInto(at, place),
        stepInto(path, mask && typeof key === 'string' ? `${mask(key, undefined, true)}` : key),
      )
    const box = (name: string, entries: [unknown, unknown][]): unknown[] => [
      tag(`g${name}`),
      ...entries.flatMap(([key, item], n) => [
        part(key, n * 2 + 1, n),
        part(item, n * 2 + 2, typeof key === 'string' ? key : n),
      ]),
    ]

    if (Array.isArray(value)) return Array.from(value, (item, n) => part(item, n))
    if (value instanceof Map) return asText('m', value, text, path) ?? box(BOX.map, [...value])
    if (value instanceof Set) {
      return (
        asText('l', value, text, path) ?? [
          tag(`g${BOX.set}`),
          ...[...value].map((item, n) => part(item, n + 1, n)),
        ]
      )
    }
    const entries = Object.entries(value)
    if (entries.some(([key]) => isUnsafeKey(key))) return box(BOX.object, entries)
    const fields: Fields = {}
    for (const [key, item] of entries) {
      const name = mask ? `${mask(key, undefined, true)}` : key
      fields[name] = part(item, name)
    }
    return fields
  }

  function asText(
    letter: string,
    value: Map<unknown, unknown> | Set<unknown>,
    outer: Text,
    path: string,
  ): unknown {
    // In a box, a Map's values stand under their keys, which `mask` goes by.
    if (mask && value instanceof Map) return undefined
    if (outer.level >= MAX_NESTED_STRINGS) throw NEEDS_A_BOX
    const lossesBefore = losses.length
    try {
      const text = { level: outer.level + 1, references: new Map() }
      return tag(letter + JSON.stringify(writeParts([...value], text, '$', path)))
    } catch (error) {
      if (error !== NEEDS_A_BOX || outer.level) throw error
      // These objects are visited again when the collection is written as a box.
      losses.length = lossesBefore
    }
  }

  const json = write(root, { level: 0, references: new Map() }, '$', '')
  for (const loss of losses) onLoss?.(...loss)
  return json
}
