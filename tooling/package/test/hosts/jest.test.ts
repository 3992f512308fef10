import { beforeAll, expect, it } from 'vitest'
import { installHost, run } from '../install.ts'

let app
beforeAll(async () => {
  app = await installHost('jest')
})

const babel = { testMatch: ['**/entries.test.js'] }
const typescript = { preset: 'ts-jest', testMatch: ['**/store.test.ts'] }
const jsdom = { testEnvironment: 'jsdom' }
const fakeTimers = { fakeTimers: { enableGlobally: true } }

it.each([
  ['babel-jest', babel],
  ['babel-jest and jsdom', { ...babel, ...jsdom }],
  ['ts-jest', typescript],
  ['ts-jest and jsdom', { ...typescript, ...jsdom }],
  ['fake timers', { ...typescript, ...fakeTimers }],
  ['fake timers and jsdom', { ...typescript, ...jsdom, ...fakeTimers }],
])('runs in Jest with %s', async (_, config) => {
  const options = ['--config', JSON.stringify({ ...config, cacheDirectory: '<rootDir>/.cache' }), '--json']
  const { success, numPassedTests } = JSON.parse(await run(app, 'node_modules/.bin/jest', ...options))
  expect([success, numPassedTests > 0]).toEqual([true, true])
})
