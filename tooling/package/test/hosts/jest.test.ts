import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, it } from 'vitest'
import { extract } from '../extract.ts'
import { installHost, root, run } from '../install.ts'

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

/** A project with the manual's Jest config, and with the TypeScript settings of an app that a bundler builds. */
function createProject(name) {
  const folder = join(app, name)
  mkdirSync(folder)
  const write = (file, text) => writeFileSync(join(folder, file), text)
  const hosts = readFileSync(join(root, 'docs/hosts.md'), 'utf8')
  write('jest.config.cjs', /^```js\n(\/\/ jest\.config\.cjs\n.*?)^```/ms.exec(hosts)[1])
  write('package.json', '{ "type": "module" }')
  const compilerOptions = {
    strict: true,
    module: 'esnext',
    moduleResolution: 'bundler',
    verbatimModuleSyntax: true,
  }
  write('tsconfig.json', JSON.stringify({ compilerOptions }))
  const command = (name, ...args) => run(folder, join(app, 'node_modules/.bin', name), ...args)
  const jest = async () =>
    JSON.parse(await command('jest', '--json', '--cacheDirectory', join(app, '.cache')))
  return { folder, write, command, jest }
}

it('runs the guide to testing with the config of the manual', async () => {
  const { folder, write, jest } = createProject('guide')
  const [file] = extract(join(root, 'docs/testing.md'), folder)
  const code = readFileSync(join(folder, file), 'utf8')
  rmSync(join(folder, file))
  write('guide.test.tsx', code.replace("from 'vitest'", "from '@jest/globals'"))
  expect(await jest()).toMatchObject({ success: true, numPassedTests: code.match(/^it\(/gm).length })
})

it('runs a test from to-test, which fails until the bug is fixed and keeps recorded text as text', async () => {
  const { write, command, jest } = createProject('to-test')
  const note =
    '\u2028\'"\\`\x24{process.exit(9)}*/ /** \x40jest-environment nope */\njest.mock("x") import.meta.env'
  const writeReducer = (total) =>
    write(
      'store.ts',
      `export default (state = { total: 0, note: '' }, action: { type: string; payload?: string }) =>
        action.type === 'noted' ? { total: ${total}, note: action.payload ?? '' } : state`,
    )
  writeReducer(-1)
  write(
    'check.ts',
    `export default (state: { total: number; note: string }) =>
      state.total >= 0 && ['', ${JSON.stringify(note)}].includes(state.note)`,
  )
  write('bug.json', JSON.stringify([{ type: 'noted', payload: note }]))
  const line = 'to-test bug.json --store store.ts --check check.ts --runner jest --out bug.test.ts'
  await command('millrace', ...line.split(' '))
  await expect(jest()).rejects.toThrow('"numFailedTests":1')
  writeReducer(1)
  expect(await jest()).toMatchObject({ success: true, numPassedTests: 1 })
})
