import { type Fields, isPlain } from './kinds.ts'

const views = /* @__PURE__ */ new WeakMap<object, Fields>()

function gather(table: unknown, into: Fields): Fields {
  if (!Array.isArray(table)) return Object.assign(into, table)
  if (Array.isArray(table[0])) for (const child of table) gather(child, into)
  else for (let at = 0; at < table.length; at += 2) into[table[at]] = table[at + 1]
  return into
}

/** A collection as its ids and its records by key, without the trees that hold them. Anything else as it is. */
export function readable(value: unknown): unknown {
  if (!isPlain(value) || value.layout !== 1 || !Array.isArray(value.order) || !('ranks' in value))
    return value
  const view = views.get(value) ?? {
    order: value.order.flat(16),
    records: gather(value.records, Object.create(null)),
  }
  views.set(value, view)
  return view
}
