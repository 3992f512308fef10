import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { memoryStorage, openApp } from '../../test/app.ts'
import { UnusableData } from '../errors.ts'
import { openBackups } from '../storage/backups.ts'
import { mergeBackup } from './backup.ts'
import { FORMAT_ROWS, parseItem } from './document.ts'
import { contentOf } from './entry.ts'

const sample = JSON.parse(readFileSync(new URL('../../test/format-2.txt', import.meta.url), 'utf8'))
const TOKENS = [
  '',
  '0',
  '-1',
  '1e9',
  'null',
  '[]',
  '{}',
  '"__proto__"',
  '"keys"',
  '"items"',
  '"set"',
  '"',
  ',',
]

/** Replaces one to three tokens of JSON. */
const mutationsOf = (text) => {
  const tokens = text.split(/(\\?"\w+\\?"|-?[\d.]+|[[\]{},])/).filter(Boolean)
  const edit = fc.tuple(fc.nat(tokens.length - 1), fc.constantFrom(...TOKENS, ...tokens))
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) => edits.reduce((all, [at, token]) => all.with(at, token), tokens).join(''))
}

function sampleDocument(patch) {
  const { rows, ...document } = parseItem(sample.items.find(([key]) => key === 'app')[1], FORMAT_ROWS)
  const parts = sample.items.filter(([key]) => key !== 'app').map(([, part]) => ({ ...part }))
  document.entries.get('rows').parts = patch ? parts.with(1, { text: patch }) : parts
  return document
}

function expectOpensOrRefuses(texts, read) {
  const outcomes = { opened: 0, refused: 0 }
  const property = fc.property(texts, (text) => {
    try {
      read(text)
      outcomes.opened++
    } catch (error) {
      expect(error).toBeInstanceOf(UnusableData)
      outcomes.refused++
    }
    expect([Object.keys(Object.prototype), Object.keys(Array.prototype)]).toEqual([[], []])
  })
  fc.assert(property, { seed: 6, numRuns: 1500 })
  expect(Math.min(outcomes.opened, outcomes.refused)).toBeGreaterThan(20)
}

it('opens or refuses a changed patch', () => {
  const [, , [, { text }]] = sample.items
  expectOpensOrRefuses(mutationsOf(text), (patch) =>
    contentOf('rows', sampleDocument(patch).entries.get('rows')),
  )
})

it('opens or refuses a changed item that has rows', () => {
  expectOpensOrRefuses(mutationsOf(sample.items[0][1]), (text) => parseItem(text, FORMAT_ROWS))
})

it('merges or refuses a changed backup', () => {
  expectOpensOrRefuses(mutationsOf(Object.values(sample.backups)[0]), (text) => {
    globalThis.localStorage = { getItem: () => text }
    openBackups('millrace', 'app').read('name', (backup) => mergeBackup(sampleDocument(), backup))
  })
})

it('saves on top of a changed item, or reports it and leaves it as it is', async () => {
  const storage = memoryStorage()
  const first = openApp(storage, { eventId: () => 'event' })
  first.send('todos/add', { when: new Date(5), tags: new Set(['a']) })
  await first.flush()
  const statuses = []
  const property = fc.asyncProperty(mutationsOf(storage.items.get('app')), async (text) => {
    storage.items.set('app', text)
    const app = openApp(storage)
    app.send('notes/add', 'n')
    await app.ready
    app.store.dispose()
    statuses.push(app.statuses.at(-1))
    if (statuses.at(-1) === 'saved') expect(storage.items.get('app')).toContain('\\"n\\"')
    else
      expect([app.errors, storage.items.get('app')]).toEqual([
        [expect.stringContaining('The stored state')],
        text,
      ])
  })
  await fc.assert(property, { seed: 7, numRuns: 600 })
  expect(new Set(statuses)).toEqual(new Set(['saved', 'unreadable']))
})
