import { preview, readable } from '@millrace/recording'
import { button, el } from './dom.ts'

const PAGE = 100
const MAX_TEXT = 2000

type Part = [key: string, value: unknown]

const isBranch = (value: unknown): value is object =>
  typeof value === 'object' && !!value && !(value instanceof Date || value instanceof RegExp)

/** The first `count` parts, and how many there are. */
function partsOf(value: object, count: number): [parts: Part[], total: number] {
  if (Array.isArray(value) || value instanceof Set) {
    const items = Array.isArray(value) ? value : [...value]
    return [Array.from(items.slice(0, count), (item, at) => [`${at}`, item]), items.length]
  }
  if (value instanceof Map) {
    return [[...value].slice(0, count).map(([key, item]) => [preview(key, 40), item]), value.size]
  }
  const keys = value instanceof Error ? ['name', 'message', ...Object.keys(value)] : Object.keys(value)
  return [keys.slice(0, count).map((key) => [key, value[key as never]]), keys.length]
}

function summary(value: object): string {
  const size = Array.isArray(value)
    ? value.length
    : value instanceof Map || value instanceof Set
      ? value.size
      : 0
  return `${size > 1 ? `(${size}) ` : ''}${preview(value, 120)}`
}

/** Renders only expanded nodes, a page at a time. `open` holds the expanded paths across re-renders. */
export function valueTree(given: unknown, open: Set<string>, path = ''): HTMLElement {
  const value = readable(given)
  const list = el('div', { class: 'tree' })
  if (!isBranch(value)) return el('div', { class: 'tree' }, leaf(value))

  function showFrom(start: number): void {
    const [parts, total] = partsOf(value as object, start + PAGE)
    list.append(...parts.slice(start).map(([key, item]) => node(key, item, open, `${path}/${key}`)))
    if (parts.length === total) return
    const more = button(`Show more (${total - parts.length} left)`, () => {
      more.remove()
      showFrom(parts.length)
    })
    list.append(more)
  }
  showFrom(0)
  return list
}

const leaf = (value: unknown): HTMLElement =>
  el('span', { class: `value ${typeof value}` }, preview(value, MAX_TEXT))

export function node(key: string, value: unknown, open: Set<string>, path: string): HTMLElement {
  const label = el('span', { class: 'key' }, `${key}: `)
  if (!isBranch(value)) return el('div', { class: 'leaf' }, label, leaf(value))
  const details = el('details', {}, el('summary', {}, label, el('span', { class: 'muted' }, summary(value))))
  const fill = (): void => {
    if (details.childElementCount === 1) details.append(valueTree(value, open, path))
  }
  details.open = open.has(path)
  if (details.open) fill()
  details.addEventListener('toggle', () => {
    if (!details.open) return void open.delete(path)
    open.add(path)
    fill()
  })
  return details
}
