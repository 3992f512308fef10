import { readable } from './readable.ts'

function leaf(value: unknown, length: number): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, length))
  if (typeof value === 'bigint') return `${value}n`
  if (value instanceof Date) return `Date(${value.toJSON()})`
  return typeof value === 'function' ? 'function' : String(value)
}

/** A value on one line, cut to `length` characters. It reads no further than that, so a cycle does no harm. */
export function preview(root: unknown, length: number): string {
  let text = ''

  function list<Item>(
    start: string,
    items: Iterable<Item>,
    end: string,
    writeItem: (item: Item) => void,
  ): void {
    text += start
    let separator = ''
    for (const item of items) {
      if (text.length > length) return
      text += separator
      separator = ', '
      writeItem(item)
    }
    text += end
  }

  function write(given: unknown): void {
    const value = readable(given)
    const isLeaf = [Date, RegExp, Error].some((kind) => value instanceof kind)
    if (!value || typeof value !== 'object' || isLeaf) text += leaf(value, length)
    else if (Array.isArray(value)) list('[', value, ']', write)
    else if (value instanceof Set) list('Set {', value, '}', write)
    else if (value instanceof Map) list('Map {', value, '}', write)
    else {
      list('{', Object.keys(value), '}', (key) => {
        text += `${key.slice(0, length)}: `
        write(value[key as never])
      })
    }
  }

  write(root)
  return text.length > length ? `${text.slice(0, length - 1)}…` : text
}
