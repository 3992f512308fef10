import { type Bar, times } from './format.ts'

const ROW = 26
const LABELS = 370
const DECADE = 84

/** Bars on a logarithmic scale, which go right from 1× where Millrace is faster and left where it is slower. */
export function chart(bars: Bar[]): string {
  const decades = bars.map(({ ratio }) => Math.log10(ratio))
  const [least, most] = [Math.floor(Math.min(0, ...decades)), Math.ceil(Math.max(1, ...decades))]
  const x = (decade: number): number => Math.round(LABELS + (decade - least) * DECADE)
  const [width, height] = [x(most) + 60, bars.length * ROW + 44]

  const grid = Array.from({ length: most - least + 1 }, (_, n) => least + n).map(
    (decade) =>
      `<path d="M${x(decade)} 8V${height - 28}" stroke="${decade ? '#dde2e8' : '#56606b'}"/>` +
      `<text x="${x(decade)}" y="${height - 10}" text-anchor="middle">${times(10 ** decade)}</text>`,
  )
  const rows = bars.map(({ label, ratio }, n) => {
    const [y, end] = [12 + n * ROW, x(Math.log10(ratio))]
    const fill = ratio < 1 ? '#c2571a' : '#1f6f8b'
    return (
      `<text x="${LABELS - 12}" y="${y + 13}" text-anchor="end">${label}</text>` +
      `<rect x="${Math.min(end, x(0))}" y="${y}" width="${Math.abs(end - x(0))}" height="17" fill="${fill}"/>` +
      `<text x="${Math.max(end, x(0)) + 6}" y="${y + 13}" font-weight="600">${times(ratio)}</text>`
    )
  })
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="sans-serif" font-size="13" fill="#1c2530">`,
    '<title>How many times as fast as its peer Millrace is</title>',
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...grid,
    ...rows,
    '</svg>\n',
  ].join('\n')
}
