import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { ours, rxjs } from '../libraries.ts'
import { operators } from './catalogue.ts'
import { scenarios, trace } from './scenario.ts'

// For a deeper search: ORACLE_RUNS=5000 ORACLE_SEED=7 npx vitest run oracle
const numRuns = Number(process.env.ORACLE_RUNS ?? 100)
const seed = Number(process.env.ORACLE_SEED ?? 2026)

describe.each([
  ['alone', 0],
  ['among others', 2],
])('the whole trace equals RxJS’s, %s', (_, neighbours) => {
  it.each(Object.keys(operators).map((name, index) => [name, index]))('%s', (name, index) => {
    const same = (scenario) => void expect(trace(ours, scenario)).toEqual(trace(rxjs, scenario))
    fc.assert(fc.property(scenarios(name, neighbours), same), { seed: seed + index, numRuns })
  })
})
