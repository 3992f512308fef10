export const isObject = (value: unknown): value is object => !!value && typeof value === 'object'

/** The way to a value from the root. A linked list, so that a step costs no string. */
export type Path = { parent: Path; key: unknown } | string

export function pathText(path: Path): string {
  const steps: string[] = []
  let at = path
  for (; typeof at !== 'string'; at = at.parent) {
    const key = isObject(at.key) ? '…' : String(at.key)
    steps.push(/^[A-Za-z_]\w*$/.test(key) ? `.${key}` : `[${/^\d+$/.test(key) ? key : JSON.stringify(key)}]`)
  }
  return at + steps.reverse().join('')
}

/** What an object holds. A getter is not called, since it may do anything. */
export function membersOf(value: object): [key: unknown, member: unknown][] {
  // A longer array may be sparse, with millions of holes, so it is read by its keys.
  if ((Array.isArray(value) && value.length < 1e6) || value instanceof Map) return [...value.entries()]
  if (value instanceof Set) return [...[...value].entries()]
  if (value instanceof Date) return [['getTime()', value.getTime()]]
  // A DOM node's own fields lead to the whole page, and binary data has one for each byte.
  if ('nodeType' in value || value === globalThis) return []
  if (ArrayBuffer.isView(value)) return Object.entries(Array.prototype.slice.call(value, 0, 100))
  return Object.keys(value).map((key) => [key, Object.getOwnPropertyDescriptor(value, key)?.value])
}
