import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { advance, createBrowser, STORAGES, useFakeClock } from '../../test/outbox/browser.ts'
import { MAX_LENGTH, readRequest, writeRequest } from './stored-request.ts'

useFakeClock()

/** What the first release with an outbox wrote. Never generate it again. */
const sample = readFileSync(new URL('../../test/outbox/format-1.txt', import.meta.url), 'utf8')
const rows = sample.split('\n').map((line) => /^(\S+) (.*)$/.exec(line).slice(1))

const layouts = {
  [STORAGES[0]]: (list) => list.map(([id, text]) => [`app.outbox.${id}`, text]),
  [STORAGES[1]]: (list) => [['app.outbox', list.map((row) => row.join(' ')).join('\n')]],
}

async function openWith(storage, items, isOnline = false) {
  const browser = createBrowser({ storage })
  for (const item of items) browser.items.set(...item)
  browser.isOnline = isOnline
  const tab = await browser.open({ owner: (state) => state.auth.user })
  tab.logIn('ada')
  await advance(10)
  return [browser, tab]
}

describe.each(STORAGES)('on %s', (storage) => {
  const stored = layouts[storage]

  it('format 1 opens whole', async () => {
    const [browser, tab] = await openWith(storage, stored(rows))
    const card = { title: 'Grüße\n"x"', due: new Date(5), tags: new Set(['a']), size: 1n, note: undefined }
    expect(tab.payloads('waiting')).toEqual(['milk', card, 'retried'])
    expect(tab.status().failed).toEqual([
      {
        id: rows.find(([, text]) => text.includes('rejectedWith'))[0],
        type: 'list/add',
        payload: 'refused',
        error: { name: 'Error', message: 'Rejected' },
        rejectedWith: { title: 'Too long' },
      },
    ])
    tab.logIn('bob')
    await browser.setOnline(true)
    expect([browser.server.items(), tab.errors]).toEqual([['bob’s'], []])
  })

  it.each([
    [(text) => text.slice(0, -20), 'is cut off, or is not JSON'],
    [() => '[]', 'was not written by the outbox'],
    [(text) => text.replace('"outbox":1', '"outbox":2'), 'is in format 2, which needs a newer Millrace'],
    [(text) => text.replace('"attempt":1', '"attempt":0'), 'is damaged'],
    [(text) => text.replace('"payload":"[', '"payload":"[[7],'), 'has a damaged payload'],
  ])(
    'a damaged request is reported once and left as it is, until it is discarded (%#)',
    async (damage, problem) => {
      const [[id, text], second] = rows
      const broken = [id, damage(text)]
      const [browser, tab] = await openWith(storage, stored([broken, second]), true)
      await advance(1000)
      tab.add('new')
      await advance(1000)
      const message = `The stored request "${id}" ${problem}. It is left as it is.`
      expect([tab.errors, tab.status().damaged]).toEqual([[message], [{ id, error: new Error(message) }]])
      expect([browser.server.calls.length, [...browser.items]]).toEqual([2, stored([broken])])

      expect(tab.discard(id)).toBe(true)
      await advance(10)
      expect([browser.items.size, tab.status().damaged]).toEqual([0, []])
    },
  )

  it('no mutation of the stored text loses a request, or stops the queue', async () => {
    const junk = ['', '"', '\\', ' ', '\n', '{', '[', '0', '-', 'e999', 'null', '"__proto__"', '\u001b']
    const edit = fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom(...junk))
    const mutate = (text, [at, length, insert]) =>
      text.slice(0, at % text.length) + insert + text.slice((at % text.length) + length)
    const property = fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), async (edits) => {
      vi.clearAllTimers()
      const [[name, text], ...others] = stored(rows.slice(0, 3))
      const mutant = edits.reduce(mutate, text)
      const [browser, tab] = await openWith(storage, [[name, mutant], ...others], true)
      tab.add('new')
      await advance(10_000)

      expect(browser.server.items().at(-1)).toBe('new')
      const left = [...browser.items.values()].join('\n')
      const sent = browser.server.calls.map(({ requestId }) => requestId)
      for (const line of mutant.split('\n'))
        expect(left.includes(line) || sent.some((id) => line.includes(`"${id}"`))).toBe(true)
      expect(tab.errors.length).toBeGreaterThanOrEqual(tab.status().damaged.length)
      for (const message of tab.errors) expect(message).toMatch(/^The (stored request|outbox has requests)/)
    })
    await fc.assert(property, { seed: 16, numRuns: 150 })
  })
})

it('the reader gives a whole request or a clear error, whatever a field holds', () => {
  const fields = 'outbox id type owner order attempt follows payload error rejectedWith'.split(' ')
  const values = fc.oneof(
    fc.jsonValue(),
    fc.json(),
    fc.constantFrom(undefined, 1e300, '[{"__proto__":1},{}]'),
  )
  const property = fc.property(
    fc.constantFrom(...rows),
    fc.constantFrom(...fields),
    values,
    ([id, text], field, value) => {
      let request
      try {
        request = readRequest(id, JSON.stringify({ ...JSON.parse(text), [field]: value }))
      } catch ({ message }) {
        expect(message).toMatch(
          /^(is damaged|is in format|was not written by the outbox|has a damaged payload)/,
        )
        return
      }
      expect(Number.isSafeInteger(request.order) && Number.isSafeInteger(request.attempt)).toBe(true)
      expect(readRequest(id, writeRequest(request))).toEqual(request)
    },
  )
  fc.assert(property, { seed: 16, numRuns: 3000 })
})

it('the reader and the writer have limits, and whatever is written can be read', async () => {
  expect(() => readRequest('a', ' '.repeat(MAX_LENGTH + 1))).toThrow('has over 50000000 characters')
  expect(() => readRequest('a', {})).toThrow('is not text')
  const [browser, tab] = await openWith(STORAGES[0], [])
  tab.add('x'.repeat(MAX_LENGTH / 5))
  await advance()
  expect([browser.items.size, tab.errors]).toEqual([0, [expect.stringMatching(/over 10000000 characters/)]])
})
