export interface Row {
  id: string
  title: string
  score: number
}

/** Seeded, so that every library gets the same ids. They pass through JSON, as a server's would. */
export function makeRows(count: number, seed = 1): Row[] {
  let random = seed
  const digit = (): string => {
    random = (Math.imul(random, 1664525) + 1013904223) >>> 0
    return (random >>> 28).toString(16)
  }
  const uuid = (): string => 'xxxxxxxx-xxxx-4xxx-axxx-xxxxxxxxxxxx'.replace(/x/g, digit)
  const rows = Array.from({ length: count }, (_, n) => ({ id: uuid(), title: `Row ${n}`, score: n }))
  return JSON.parse(JSON.stringify(rows))
}
