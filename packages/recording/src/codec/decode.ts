// Reads jsan's tags from an untrusted file. jsan's own reader follows references into prototypes.
import { damaged, RecordingError } from '../recording-error.ts'
import { define, type Fields, isObject } from '../values/kinds.ts'
import { type Counter, createCounter } from '../values/limit.ts'
import { keysOf } from '../values/paths.ts'
import { unbox } from './boxes.ts'
import { parseJson } from './parse-json.ts'

const MAX_NESTED_STRINGS = 12
const CONSTANTS: Fields = { u: undefined, n: Number.NaN, i: Infinity, y: -Infinity }

function follow(reference: string, roots: unknown[]): unknown {
  const keys = keysOf(reference)
  // In a Map or Set, jsan does not say from which text a reference starts.
  for (const root of keys ? roots : []) {
    const target = keys?.reduce<unknown>(
      (value, key) => (isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined),
      root,
    )
    if (isObject(target)) return target
  }
  throw damaged(`its reference ${JSON.stringify(reference.slice(0, 80))} leads nowhere`)
}

function collectionOf(letter: string, json: string, roots: unknown[], count: Counter): unknown {
  if (roots.length > MAX_NESTED_STRINGS) {
    throw new RecordingError(`The recording nests Maps and Sets more than ${MAX_NESTED_STRINGS} deep.`)
  }
  const parsed = parseJson(json, 'A Map or Set in the recording', count)
  const items = resolve(parsed, [parsed, ...roots], count)
  if (!Array.isArray(items) || (letter === 'm' && !items.every(Array.isArray))) {
    throw damaged('a Map or Set has no list of entries')
  }
  return letter === 'm' ? new Map(items) : new Set(items)
}

/** `data` is returned for a tag that jsan does not have. */
function untag(tag: string, data: Fields, roots: unknown[], count: Counter): unknown {
  const [letter, rest] = [tag[0], tag.slice(1)]
  if (Object.hasOwn(CONSTANTS, tag)) return CONSTANTS[tag]
  if (letter === '$') return follow(tag, roots)
  if (letter === 'd' && /^(-?\d+|NaN)$/.test(rest)) return new Date(Number(rest))
  if (letter === 'e') {
    // Its stack trace takes as much memory as several objects.
    count('objects', 3)
    return new Error(rest)
  }
  if (letter === 'g') return Symbol.for(rest)
  if (letter === 'f' || letter === 's') return undefined
  if ((letter === 'm' || letter === 'l') && rest[0] === '[') return collectionOf(letter, rest, roots, count)
  const flags = letter === 'r' ? /^[a-z]*(?=,)/.exec(rest)?.[0] : undefined
  return flags === undefined ? data : new RegExp(rest.slice(flags.length + 1), flags)
}

function resolve(value: unknown, roots: unknown[], count: Counter): unknown {
  if (!isObject(value)) return value
  const keys = Array.isArray(value) ? value.keys() : Object.keys(value)
  const { $jsan } = value
  if (typeof $jsan === 'string' && (keys as string[]).length === 1) return untag($jsan, value, roots, count)
  // How jsan escapes a key of its own name.
  if (Array.isArray($jsan) && $jsan.length === 1) value.$jsan = $jsan[0]
  for (const key of keys) {
    const item = value[key]
    if (isObject(item)) define(value, key, resolve(item, roots, count))
  }
  return value
}

/** Turns parsed JSON into the value that it stands for, in place. It runs no code. */
export function decode(json: unknown, count: Counter = createCounter()): unknown {
  try {
    return unbox(resolve(json, [json], count))
  } catch (error) {
    throw error instanceof RecordingError ? error : damaged('one of its tags cannot be read')
  }
}
