import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { ours, rxjs } from '../libraries.ts'
import { operators } from './catalogue.ts'
import { scenarios, trace } from './scenario.ts'

// For a deeper search: ORACLE_RUNS=5000 ORACLE_SEED=7 npx vitest run oracle
const numRuns = Number(process.env.ORACLE_RUNS ?? 100)
const seed = Number(process.env.ORACLE_SEED ?? 2026)

function oracle(scenario) {
  try {
    return trace(rxjs, scenario)
  } catch (error) {
    // RxJS's TestScheduler loses count when one timer cancels another of the same frame.
    fc.pre(error.message !== 'Expected a due immediate or interval')
    throw error
  }
}

describe.each([
  ['alone', 0],
  ['among others', 2],
])('the whole trace equals RxJS’s, %s', (_, neighbours) => {
  it.each(Object.keys(operators).map((name, index) => [name, index]))('%s', (name, index) => {
    const same = (scenario) => void expect(trace(ours, scenario)).toEqual(oracle(scenario))
    fc.assert(fc.property(scenarios(name, neighbours), same), { seed: seed + index, numRuns })
  })
})
