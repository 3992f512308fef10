import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { calc, table } from '../test/app.ts'
import { readRecording, replay } from './index.ts'

it('opens the stored sample of version 2, whose restored actions are patches', () => {
  const text = readFileSync(new URL('../test/format-2.recording', import.meta.url), 'utf8')
  expect([JSON.parse(text).millrace.version, text.split('@patches').length - 1]).toEqual([2, 2])
  const { state, ...problems } = replay(readRecording(text), { slices: [calc] })
  const rows = table.getSelectors().selectAll(state.calc.rows)
  expect([problems, rows.length, rows[0], rows[6], rows.at(-1)]).toEqual([
    {},
    120,
    { id: 1 },
    { id: 7, when: new Date(5) },
    { id: 'new' },
  ])
})
