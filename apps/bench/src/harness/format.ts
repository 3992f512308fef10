/** One comparison in the chart: how many times as fast as a peer Millrace is. */
export interface Bar {
  label: string
  ratio: number
}

/** What a suite adds to the performance page. Its bars are drawn as docs/<suite>.svg. */
export interface Section {
  markdown: string
  bars?: Bar[]
}

const rounded = (value: number): string =>
  value.toLocaleString('en', { maximumSignificantDigits: value >= 100 ? 3 : 2 })

export function duration(nanoseconds: number): string {
  if (nanoseconds >= 1e6) return `${rounded(nanoseconds / 1e6)} ms`
  return nanoseconds >= 1e3 ? `${rounded(nanoseconds / 1e3)} µs` : `${rounded(nanoseconds)} ns`
}

export const times = (ratio: number): string => `${rounded(ratio)}×`

/** A peer's time, and how many times as fast as that Millrace is. */
export function versus(peer: number | undefined, ours: number): string {
  return peer === undefined ? '–' : `${duration(peer)} (**${times(peer / ours)}**)`
}

export function table(head: string[], rows: string[][]): string {
  return [head, head.map((_, column) => (column ? '--:' : '---')), ...rows]
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n')
}
