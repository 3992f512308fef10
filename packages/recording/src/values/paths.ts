/** `path` with one more step, written as in JavaScript. */
export function stepInto(path: string, key: string | number): string {
  if (typeof key === 'number') return `${path}[${key}]`
  if (!/^[A-Za-z_]\w*$/.test(key)) return `${path}[${JSON.stringify(key)}]`
  return path ? `${path}.${key}` : key
}

/** The keys of a reference such as `$[0].a["b c"]`, or undefined if it is none. */
export function keysOf(reference: string): string[] | undefined {
  const step = /\.(\w+)|\[(\d+)\]|\[("(?:[^"\\]|\\.)*")\]/y
  const keys: string[] = []
  for (step.lastIndex = 1; step.lastIndex < reference.length; ) {
    const [, name, index, quoted] = step.exec(reference) ?? []
    if (!(name ?? index ?? quoted)) return undefined
    keys.push(name ?? index ?? JSON.parse(quoted as string))
  }
  return keys
}
