// Runs the built command, in a folder that looks like a user's project.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { createRecorder, readRecording } from '@millrace/replay'
import { createSlice, createStore } from '@millrace/store'
import { afterAll, beforeEach, describe, expect, it } from 'vitest'

const root = resolve(import.meta.dirname, '../../..')
const app = mkdtempSync(join(tmpdir(), 'millrace-cli-'))
mkdirSync(join(app, 'node_modules'))
symlinkSync(root, join(app, 'node_modules/millrace'))
symlinkSync(resolve(import.meta.dirname, '../node_modules/vitest'), join(app, 'node_modules/vitest'))
afterAll(() => rmSync(app, { recursive: true }))

const write = (name, text) => writeFileSync(join(app, name), text)
const node = (args, input) => spawnSync(process.execPath, args, { cwd: app, input, encoding: 'utf8' })
const millrace = (line, input) =>
  node([join(root, 'dist/cli/src/index.js'), ...line.split(' ').filter(Boolean)], input)

/** The bug needs three actions: an item, a coupon, and the item's removal, which keeps the discount. */
const REDUCERS = `{
  added(state) { state.items++; state.total += 10 },
  couponUsed(state) { if (state.items && !state.coupon) { state.coupon = true; state.total -= 5 } },
  emptied(state) { state.total -= state.items * 10; state.items = 0 },
  noted(state, action) { state.note = action.payload },
}`
const initialState = { items: 0, total: 0, coupon: false, note: '' }

function writeStore(reducers = REDUCERS) {
  write('names.ts', 'export enum Name { Cart = "cart" }')
  write(
    'store.ts',
    `import { createSlice, type SliceLike } from 'millrace'
    import { Name } from './names'
    console.log('loading')
    setInterval(() => {}, 1000)
    const cart: SliceLike = createSlice({ name: Name.Cart, initialState: ${JSON.stringify(initialState)}, reducers: ${reducers} })
    export default { slices: [cart] }`,
  )
}

function record(actions) {
  const recorder = createRecorder()
  const cart = createSlice({ name: 'cart', initialState, reducers: new Function(`return ${REDUCERS}`)() })
  const store = createStore({ slices: [cart], plugins: [recorder] })
  for (const action of actions)
    store.dispatch(typeof action === 'string' ? { type: `cart/${action}` } : action)
  write('bug.json', recorder.export())
  return recorder.export()
}

const BUG = ['added', 'couponUsed', 'emptied']
const HOSTILE =
  '\x1b[2J\u009b\u202e\u2028\'"\\\'`\x24{process.exit(9)}`*/ // \x40vitest-environment nope\nvi.mock("x") import.meta.env </script>'

beforeEach(() => {
  writeStore()
  write('check.mjs', 'export default (state) => state.cart.total >= 0')
  record(BUG)
})

describe('replay', () => {
  it('prints the timeline and the state at a step', () => {
    const { stdout, status } = millrace('replay bug.json --store store.ts --at 1')
    expect(stdout).toMatch(
      /^0 .* cart\/added\n1 .* cart\/couponUsed\n2 .*"total": 5,.*Each gave the recorded state/s,
    )
    expect(status).toBe(0)
  })

  it('shows collections by id, also in undo and optimistic state, and in JSON only with --flatten', () => {
    write(
      'cards.ts',
      `import { createCollection, createSlice, createTask, optimistic, undoable } from 'millrace'
      const table = createCollection()
      const save = createTask('save', { run() {} })
      const initialState = table.getInitialState(undefined, Array.from({ length: 40 }, (_, n) => ({ id: 'p' + n })))
      const cards = createSlice({ name: 'cards', initialState, reducers: { removed: table.removeOne } })
      export default { slices: [optimistic(undoable(cards), (builder) => builder.addCase(save, table.setOne))] }`,
    )
    const actions = JSON.stringify([
      { type: 'cards/removed', payload: 'p7' },
      { type: 'save', payload: { id: 'p1', title: 'New' }, meta: { requestId: '1' } },
    ])
    const run = (flags) => millrace(`replay - --store cards.ts ${flags}`, actions).stdout
    const shown = JSON.parse(/^\{$.*^\}$/ms.exec(run('--at end'))[0])
    expect(shown.cards).toMatchObject({
      collection: { records: { p1: { title: 'New' } } },
      '@undo': { past: [{ collection: { records: { p7: { id: 'p7' } } } }] },
      '@optimistic': { confirmed: { collection: { records: { p1: { id: 'p1' } } } } },
    })
    expect(JSON.parse(run('--json --flatten')).state).toEqual(shown)
    expect(JSON.parse(run('--json --at end')).state.cards.collection.layout).toBe(1)
  })

  it('reads standard input, and prints nothing but JSON for scripts', () => {
    const { stdout } = millrace(
      'replay - --store store.ts --json',
      Buffer.from(`\ufeff${record(['added'])}`, 'utf16le'),
    )
    expect(JSON.parse(stdout)).toEqual({
      state: { cart: { ...initialState, items: 1, total: 10 } },
      actions: [{ type: 'cart/added' }],
    })
  })

  it.each([
    ['reducer.cjs', 'module.exports = (n = 0, { type }) => n + (type === "up")'],
    ['reducer.js', 'export default { reducer: (n = 0, { type }) => n + (type === "up") }'],
  ])('loads %s', (name, source) => {
    write(name, source)
    expect(JSON.parse(millrace(`replay - --store ${name} --json`, '[{"type":"up"}]').stdout).state).toBe(1)
  })

  it.each([
    ['its tsconfig.json', 'own', 'tsconfig.json'],
    ['a config that its tsconfig.json refers to, as in Vite’s templates', 'split', 'tsconfig.app.json'],
  ])('follows the path aliases of %s', (_, folder, config) => {
    mkdirSync(join(app, folder, 'src'), { recursive: true })
    const references = '[{ "path": "./tsconfig.node.json" }, { "path": "./tsconfig.app.json" }]'
    write(`${folder}/tsconfig.json`, `{ "files": [], /* "paths": {}, */ "references": ${references} }`)
    write(`${folder}/tsconfig.node.json`, '{}')
    write(`${folder}/${config}`, '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } }, /* app */ }')
    write(`${folder}/src/step.ts`, 'export const step: number = 7')
    write(`${folder}/src/reducer.ts`, 'import { step } from "@/step.js"; export default () => step')
    expect(millrace(`replay - --store ${folder}/src/reducer.ts --json`, '[]')).toMatchObject({
      stdout: '{"state":7,"actions":[]}\n',
    })
  })

  it('exits with 1 for a divergence, a broken check and a reducer that throws', () => {
    const run = (flags) => millrace(`replay bug.json --store store.ts ${flags}`)
    expect(run('--check check.mjs')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('Action 2 (cart/emptied) breaks the check.'),
    })
    writeStore(REDUCERS.replace('-= 5', '-= 6'))
    expect(run('').stdout).toContain(
      'Diverges at action 1 (cart/couponUsed), in cart.total:\n  recorded  5\n  replayed  4',
    )
    expect(JSON.parse(run('--json').stdout).divergence).toMatchObject({ index: 1, path: 'cart.total' })
    writeStore(REDUCERS.replace('state.items = 0', 'throw new Error("no")'))
    expect(run('')).toMatchObject({ status: 1, stdout: expect.stringContaining('makes a reducer throw: no') })
  })

  it('prints no control character of a recording', () => {
    record([{ type: HOSTILE }, { type: 'cart/noted', payload: HOSTILE }])
    const [text, json] = ['--at end', '--json'].map(
      (flag) => millrace(`replay bug.json --store store.ts ${flag}`).stdout,
    )
    expect((text + json).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e\u2028]/u)
    expect(JSON.parse(json).state.cart.note).toBe(HOSTILE)
  })

  it('shows progress on long work', () => {
    write(
      'slow.js',
      'export default (n = 0) => { for (const end = Date.now() + 400; Date.now() < end; ); return n }',
    )
    expect(millrace('replay bug.json --store slow.js').stderr).toMatch(/Replaying: \d of 3 actions/)
  })
})

it.each([
  ['', /Use replay, shrink or to-test/],
  ['replay bug.json', /needs --store/],
  ['replay bug.json --store store.ts --nope', /Unknown option '--nope'/],
  ['replay bug.json --store store.ts --out x', /replay has no --out/],
  ['replay bug.json --store store.ts --mode=', /--mode takes a name/],
  ['replay gone.json --store store.ts', /Cannot read gone.json: there is no such file/],
  ['replay - --store store.ts', /is empty/],
  ['replay bug.json --store gone.ts', /Cannot load gone.ts/],
  ['replay bug.json --store bad.ts', /Cannot load bad.ts: .*Unexpected/],
  ['replay bug.json --store names.ts', /must default-export a reducer/],
  ['replay bug.json --store store.ts --at 3', /an index under 3/],
  ['shrink bug.json --store store.ts', /nothing to shrink/],
  ['to-test bug.json --store store.ts --runner mocha', /--runner takes "vitest" or "jest", and got "mocha"/],
  ['to-test bug.json --store store.ts --out bug.json', /it exists. Pass --force/],
])('refuses "%s" in one line, with exit code 2', (line, message) => {
  write('bad.ts', 'export default {{')
  const { status, stdout, stderr } = millrace(line, '')
  expect([status, stdout]).toEqual([2, ''])
  expect(stderr.replace('loading\n', '').split('\n')).toEqual([expect.stringMatching(message), ''])
})

it('refuses 30 MB of empty objects in one line, within a heap of 512 MB', () => {
  write('huge.json', `[${'{},'.repeat(10_000_000)}{}]`)
  const command = [join(root, 'dist/cli/src/index.js'), 'replay', 'huge.json', '--store', 'store.ts']
  expect(node(['--max-old-space-size=512', ...command])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^millrace: The recording has more than 8 million values.*--trusted.*\n$/),
  })
})

it('reads a file over the limits with --trusted', () => {
  write('long.json', `[{"type":"a","payload":[${'{},'.repeat(1_000_000)}{}]}]`)
  const line = 'replay long.json --store store.ts'
  expect([millrace(line).status, millrace(`${line} --trusted`).status]).toEqual([2, 0])
})

it('has --help and --version', () => {
  expect(millrace('--help').stdout).toContain('Usage: millrace')
  expect(millrace('--version').stdout).toBe(
    `${JSON.parse(readFileSync(join(root, 'package.json'))).version}\n`,
  )
})

it('shrinks 1,000 actions to the three that the bug needs', () => {
  const noise = (n) =>
    n < 600 && n % 7 === 0 ? 'emptied' : n % 3 ? 'added' : { type: 'cart/noted', payload: n }
  record(Array.from({ length: 1000 }, (_, n) => ({ 700: 'couponUsed', 950: 'emptied' })[n] ?? noise(n)))
  const { stdout } = millrace('shrink bug.json --store store.ts --check check.mjs')
  expect(readRecording(stdout).actions).toEqual(BUG.map((name) => ({ type: `cart/${name}` })))
  const { divergence, failure } = JSON.parse(
    millrace('replay - --store store.ts --check check.mjs --json', stdout).stdout,
  )
  expect([divergence, failure.index]).toEqual([undefined, 2])
})

it.each([
  ['typed.test.ts', './store.js'],
  ['untyped.test.js', './store.ts'],
])('imports a TypeScript module into %s as %s', (name, specifier) => {
  millrace(`to-test bug.json --store store.ts --out ${name}`)
  const source = readFileSync(join(app, name), 'utf8')
  rmSync(join(app, name))
  expect(source).toContain(`import options from '${specifier}'`)
})

it('writes a test for Jest, which finds a TypeScript module only with no extension', () => {
  const { stdout } = millrace('to-test bug.json --store store.ts --check check.mjs --runner jest')
  expect(stdout.split('\n').slice(1, 4)).toEqual([
    "import { expect, it } from '@jest/globals'",
    "import check from './check.mjs'",
    "import options from './store'",
  ])
})

it('writes a test that fails until the bug is fixed, and in which recorded text stays text', {
  tags: 'slow',
}, () => {
  record([{ type: 'cart/noted', payload: HOSTILE }, ...BUG])
  write(
    'check.mjs',
    `export default ({ cart }) => cart.total >= 0 && ['', ${JSON.stringify(HOSTILE)}].includes(cart.note)`,
  )
  mkdirSync(join(app, 'tests'))
  expect(millrace('to-test bug.json --store store.ts --check check.mjs --out tests/bug.test.ts').status).toBe(
    0,
  )
  const vitest = () => node(['node_modules/vitest/vitest.mjs', 'run', '--no-color'])
  expect(vitest()).toMatchObject({ status: 1, stderr: expect.stringContaining('cart/emptied') })
  writeStore(REDUCERS.replace('state.total -= state.items * 10', 'state.total = 0'))
  expect(vitest()).toMatchObject({ status: 0, stdout: expect.stringContaining('1 passed') })
})
