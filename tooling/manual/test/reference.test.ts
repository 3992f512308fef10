import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { checkExamples } from '../src/check-examples.ts'
import { readApi } from '../src/read-api.ts'
import { referenceFolder, renderReference } from '../src/render-reference.ts'

const api = readApi()
const slow = { timeout: 120_000, tags: ['slow'] }

it('is current; if not, run `npm run reference`', slow, () => {
  const pages = renderReference(api)
  expect(readdirSync(referenceFolder).sort()).toEqual([...pages.keys()].sort())
  for (const [name, text] of pages) expect(readFileSync(join(referenceFolder, name), 'utf8'), name).toBe(text)
})

it('has a description of each export, and an example that uses it', () => {
  const isDocumented = ({ name, docs, deprecated }) =>
    (docs[0]?.description || deprecated) &&
    docs.some(({ examples }) => examples.some((code) => code.split(/[^\w$]+/).includes(name)))
  expect(
    api.flatMap((entry) =>
      entry.exports.filter((item) => !isDocumented(item)).map(({ name }) => `${entry.name} ${name}`),
    ),
  ).toEqual([])
})

it('has examples that type-check; a name that they share belongs in example-names/', slow, () => {
  const wrong = { name: 'wrong', docs: [{ examples: ['store.dispatch(save(card.title))'] }] }
  const [main, ...others] = api
  expect(checkExamples([{ ...main, exports: [...main.exports, wrong] }, ...others])).toEqual([
    "millrace wrong.ts: Argument of type 'string' is not assignable to parameter of type 'Card'.",
  ])
})
