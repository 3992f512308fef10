import { type Section, table } from '../harness/format.ts'
import { bundles, weigh } from './bundles.ts'

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(2)} kB`

export function size(): Section {
  const rows = bundles.map(({ title, ours, base, peer }) => {
    const [mine, theirs] = [weigh(ours, base), peer && weigh(peer)]
    return [
      title,
      kilobytes(mine),
      theirs ? kilobytes(theirs) : '–',
      theirs ? (mine / theirs).toFixed(2) : '–',
    ]
  })
  return { markdown: table(['Imports', 'Millrace', 'Peer', 'Share'], rows) }
}
