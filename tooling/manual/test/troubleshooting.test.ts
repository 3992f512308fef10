import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { readMessages, readSources } from '../src/read-messages.ts'

const page = readFileSync(new URL('../../../docs/troubleshooting.md', import.meta.url), 'utf8')
const [withCodes, withoutCodes] = page.split('## Messages with no code')
const quotesIn = (cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, quote]) => quote)
const rowsIn = (text) => [...text.matchAll(/^\| `.*/gm)].map(([row]) => row.split(' | ').map(quotesIn))

/** Whether `text` has the parts of `quote` in order, in which … stands for anything. */
function says(text, quote) {
  let at = 0
  return quote.split('…').every((part) => (at = text.indexOf(part.trim(), at)) >= 0)
}

const sources = readSources()
const messages = readMessages(sources)
const rowsOfCodes = rowsIn(withCodes).map(([[code], [quote]]) => ({ code, quote }))
const fits = (row, { code, text }) => row.code === code && says(text, row.quote)
const quotes = rowsIn(withoutCodes).flatMap(([first]) => first)

it('has a row for each error code and warning, which quotes its text', () => {
  const lacksRow = (message) => !rowsOfCodes.some((row) => fits(row, message))
  expect(messages.filter(({ code }) => code).filter(lacksRow)).toEqual([])
})

it('has a row for each message with no code', () => {
  const lacksRow = ({ text }) => !quotes.some((quote) => says(text, quote))
  expect(messages.filter(({ code }) => !code).filter(lacksRow)).toEqual([])
})

it('has no row for a code or a message that is gone', () => {
  expect(rowsOfCodes.filter((row) => !messages.some((message) => fits(row, message)))).toEqual([])
  const texts = [...messages.map(({ text }) => text), ...sources.values()]
  expect(quotes.filter((quote) => !texts.some((text) => says(text, quote)))).toEqual([])
})

it.each([
  ['a.ts', "throw new RangeError('It is ' + 'too far')", { text: 'It is too far' }],
  ['a.ts', "const TEXT = 'It is late'; console.warn(TEXT)", { text: 'It is late' }],
  [
    'messages.ts',
    "const messages = { 'too-far': (by): string => 'Far by ' + by }",
    { code: 'too-far', text: 'Far by …' },
  ],
])('finds the message in %s: %s', (file, source, message) => {
  expect(readMessages(new Map([[file, source]]))).toEqual([{ file, ...message }])
})
