import { expect, it } from 'vitest'
import { bundles, minified, weigh } from './bundles.ts'

it.each(bundles)('$title: at most $budget bytes', ({ ours, base, budget }) => {
  expect(weigh(ours, base)).toBeLessThanOrEqual(budget)
})

it('leaves the whole inspector out of production', () => {
  expect(minified({ 'millrace/inspector': 'inspector' }).length).toBeLessThan(150)
})

it('leaves the long messages out of production, and features out of an app that does not import them', () => {
  const code = minified({ millrace: 'createStore, createSlice, createEffect' })
  expect(code).toContain('duplicate-slice')
  expect(code).not.toMatch(
    /Two slices are named|mutated in place|ignores the option|\[secret\]|requestId|@optimistic|@undo|getItem/,
  )
})

it('leaves the outbox out of an app that has only tasks and persist', () => {
  const code = minified({ millrace: '*', 'millrace/persist': 'persist, indexedDbStorage, restored' })
  expect(code).not.toMatch(/outbox|Another plugin runs/i)
})
