import fc from 'fast-check'
import { afterEach, expect, it, vi } from 'vitest'
import { memoryStorage, openApp } from '../test/app.ts'

afterEach(() => vi.useRealTimers())

const step = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom('todos', 'notes') },
  { weight: 3, arbitrary: fc.constant('flush') },
  { weight: 4, arbitrary: fc.nat(400) },
  { weight: 1, arbitrary: fc.constant('reload') },
)
const fate = fc.tuple(
  fc.constantFrom('ok', 'ok', 'ok', 'fails', 'lands and fails'),
  fc.option(fc.nat(200), { freq: 3 }),
)

it('has after a reload whatever a successful flush covered, once and in order', async () => {
  vi.useFakeTimers()
  let coveredInAll = 0
  const property = fc.asyncProperty(
    fc.array(step, { maxLength: 80, size: 'max' }),
    fc.infiniteStream(fate),
    async (steps, fates) => {
      const disk = new Map()
      const covered = []
      let page
      let count = 0

      function reload(isFaulty) {
        if (page) page.isGone = true
        page?.app.store.dispose()
        const own = { isGone: false, added: [] }
        const sound = memoryStorage(disk)
        let writes = 0
        const faulty =
          (method) =>
          (...args) => {
            const [outcome, delay] = isFaulty ? fates.next().value : ['ok', null]
            const isWrite = method === 'setItem'
            // An unloaded page makes no more storage calls.
            if (own.isGone) return new Promise(() => {})
            if (isWrite && writes++) own.overlapped = true
            const finish = () => {
              if (own.isGone) return new Promise(() => {})
              if (isWrite) writes--
              const result = outcome === 'fails' ? undefined : sound[method](...args)
              if (outcome !== 'ok') throw new Error('The storage is full.')
              return result
            }
            return delay === null
              ? finish()
              : new Promise((resolve) => setTimeout(resolve, delay)).then(finish)
          }
        own.app = openApp({
          getItem: faulty('getItem'),
          setItem: faulty('setItem'),
          removeItem: faulty('removeItem'),
        })
        page = own
      }

      reload(true)
      for (const next of steps) {
        if (typeof next === 'number') await vi.advanceTimersByTimeAsync(next)
        else if (next === 'reload') reload(true)
        else if (next === 'flush') {
          const added = [...page.added]
          page.app.flush().then(
            () => covered.push(...added),
            () => {},
          )
        } else {
          page.app.send(`${next}/add`, ++count)
          page.added.push(count)
        }
        expect(page.overlapped).toBeUndefined()
      }
      reload(false)
      await page.app.ready
      const lists = [page.app.items(), page.app.items('notes')]
      page.app.store.dispose()
      expect(lists.flat()).toEqual(expect.arrayContaining(covered))
      for (const items of lists) expect(items).toEqual([...new Set(items)].sort((a, b) => a - b))
      coveredInAll += covered.length
    },
  )
  await fc.assert(property, { seed: 9, numRuns: 400 })
  expect(coveredInAll).toBeGreaterThan(1000)
})
