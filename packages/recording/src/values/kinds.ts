import { isPlain } from '@millrace/store'
import { LIMITS } from './limit.ts'

export type Fields = Record<string, unknown>

export const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null

/** A Set's members, or a Map's keys and values in turn. */
export function itemsOf(collection: Map<unknown, unknown> | Set<unknown>): unknown[] {
  return collection instanceof Map ? [...collection].flat() : [...collection]
}

/** A plain assignment to `__proto__` would set the prototype. */
export function define(target: object, key: string | number, value: unknown): void {
  if (key === '__proto__') {
    Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true })
  } else (target as Fields)[key] = value
}

/** A recording has only the fields of plain objects, and only those that have a string as their key. */
export function hasUnwrittenFields(value: object): boolean {
  const isEnumerable = (key: symbol): boolean => Object.prototype.propertyIsEnumerable.call(value, key)
  if (Object.getOwnPropertySymbols(value).some(isEnumerable)) return true
  if (isPlain(value)) return false
  // An array's indices come before its other keys.
  const last = Object.keys(value).at(-1)
  return last !== undefined && !(Array.isArray(value) && /^\d+$/.test(last))
}

/** A sparse array can have any length at no cost, and a recording has an item for each hole. */
export const isTooLong = (value: unknown): boolean => Array.isArray(value) && value.length > LIMITS.values

/** For a value that a recording cannot keep as it is: what it is, and what is kept in its place. */
export function substituteFor(value: unknown): [kind: string, standIn: unknown] | undefined {
  if (typeof value === 'function' || typeof value === 'symbol') return [`a ${typeof value}`, undefined]
  if (isTooLong(value)) return ['a huge array', undefined]
  if (!isObject(value) || Array.isArray(value) || isPlain(value as unknown)) return undefined
  if ([Date, RegExp, Map, Set].some((kind) => value instanceof kind)) return undefined
  const kind = `an instance of ${(value as object).constructor?.name}`
  if (value instanceof Error) {
    const isBare = value.name === 'Error' && !Object.keys(value).length && !('cause' in value)
    return isBare ? undefined : [kind, new Error(value.message)]
  }
  // The fields of a DOM node lead to the whole page, and those of binary data are one for each byte.
  if ('nodeType' in value || ArrayBuffer.isView(value)) return [kind, undefined]
  const { toJSON } = value as Fields
  const data: unknown = typeof toJSON === 'function' ? toJSON.call(value) : value
  return [kind, isObject(data) && !Array.isArray(data) ? { ...data } : data]
}
