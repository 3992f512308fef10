// @module-tag slow
// Runs the built command on an app that imports assets and reads `import.meta.env`, with the real Vite and without.
import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { afterEach, beforeEach, describe, expect, it } from 'vitest'

const root = resolve(import.meta.dirname, '../../../..')
let app

function write(files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(app, name)), { recursive: true })
    writeFileSync(join(app, name), text)
  }
}

function replay(flags = '--store src/store.ts', { env = {}, cwd = app } = {}) {
  const args = [join(root, 'dist/cli/src/index.js'), 'replay', '-', '--json', ...flags.split(' ')]
  const { stdout, stderr, status } = spawnSync(process.execPath, args, {
    cwd,
    env,
    input: '[]',
    encoding: 'utf8',
  })
  return { state: stdout && JSON.parse(stdout).state, stderr, status }
}

const storeOf = (imports, state) => `${imports}\nexport default () => (${state})`
const gives = (state) => ({ state, stderr: '', status: 0 })
const installVite = () =>
  symlinkSync(join(root, 'packages/cli/node_modules/vite'), join(app, 'node_modules/vite'))

beforeEach(() => {
  app = mkdtempSync(join(tmpdir(), 'millrace-app-'))
  mkdirSync(join(app, 'node_modules'))
  symlinkSync(root, join(app, 'node_modules/millrace'))
  write({
    'package.json': '{ "type": "module", "devDependencies": { "vite": "*" } }',
    '.env': 'HOST=shop\nVITE_RATE=1\nVITE_URL="https://$HOST/\\$" # the API',
    '.env.development': 'VITE_RATE=2',
    '.env.production': 'VITE_RATE=3',
    'src/app.css': 'body { margin: 0 }',
    'src/card.module.css': '.card { margin: 0 }',
    'src/logo.svg': '<svg/>',
    'src/photo.png': 'x'.repeat(5000),
  })
})
afterEach(() => rmSync(app, { recursive: true }))

describe.each(['with Vite', 'without Vite'])('%s', (way) => {
  beforeEach(() => void (way === 'with Vite' && installVite()))

  it.each(['ts', 'js'])('loads a .%s module that imports styles and images', (extension) => {
    write({
      [`src/store.${extension}`]: storeOf(
        `import './app.css'
        import classes from './card.module.css'
        import logo from './logo.svg'
        import markup from './logo.svg?raw'
        import photo from './photo.png'`,
        '[classes.card, typeof logo, markup, photo]',
      ),
    })
    expect(replay(`--store src/store.${extension}`)).toEqual(
      gives([expect.stringContaining('card'), 'string', '<svg/>', '/src/photo.png']),
    )
  })

  it.each(['ts', 'js'])(
    'gives a .%s module classes by name, and the text of an inline style',
    (extension) => {
      write({
        'node_modules/theme/package.json': '{}',
        'node_modules/theme/dark.css': 'a { color: red }',
        [`src/store.${extension}`]: storeOf(
          `import { card } from './card.module.css'
        import * as classes from './card.module.css'
        import own from './app.css?inline'
        import dark from 'theme/dark.css?inline'`,
          '[card, classes["card"], own, dark]',
        ),
      })
      const card = expect.stringContaining('card')
      expect(replay(`--store src/store.${extension}`)).toEqual(
        gives([card, card, 'body { margin: 0 }', 'a { color: red }']),
      )
    },
  )

  it('expands each form of variable in .env', () => {
    const forms = ['{NO-x}', '{NO:-x}', '{HOST-x}', '{HOST:+x}', '{NO+x}', '{NO:-\x24{NO-$HOST}}/a', '5']
    write({
      '.env': `HOST=shop\nVITE_ALL=${forms.map((form) => `$${form}`)}`,
      'src/store.ts': storeOf('', 'import.meta.env.VITE_ALL'),
    })
    expect(replay()).toEqual(gives('x,x,shop,x,,shop/a,$5'))
  })

  it('loads a package that imports a style', () => {
    write({
      'node_modules/widget/package.json': '{ "type": "module", "exports": "./index.js" }',
      'node_modules/widget/index.js': 'import "./widget.css"; export const size = 4',
      'node_modules/widget/widget.css': '',
      'src/store.ts': storeOf('import { size } from "widget"', 'size'),
    })
    expect(replay()).toEqual(gives(4))
  })

  it.each(['ts', 'js'])('gives a .%s module the variables of its mode', (extension) => {
    const file = `src/store.${extension}`
    write({
      [file]: `export default () => {
        const { MODE, DEV, VITE_URL, HOST = null } = import.meta.env
        return [MODE, DEV, import.meta.env.VITE_RATE, VITE_URL, HOST]
      }`,
    })
    expect(replay(`--store ${file}`)).toEqual(gives(['development', true, '2', 'https://shop/$', null]))
    expect(replay(`--store ${file} --mode production`).state.slice(0, 3)).toEqual(['production', false, '3'])
    expect(replay(`--store ${file}`, { env: { VITE_RATE: '9' } }).state[2]).toBe('9')
  })

  it.each(['linked', 'installed'])('runs one copy of a Millrace that is %s', (kind) => {
    if (kind === 'installed') {
      const copy = join(app, 'node_modules/millrace')
      rmSync(copy)
      for (const name of ['dist', 'package.json'])
        cpSync(join(root, name), join(copy, name), { recursive: true })
      symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'))
    }
    write({
      'vite.config.js': 'export default { ssr: { noExternal: true } }',
      'own.cjs': `globalThis.own = () => import(${JSON.stringify(join(root, 'dist/store/src/public.js'))})`,
      'src/store.ts': storeOf(
        'import { createStore } from "millrace"; const own = await globalThis.own()',
        'own.createStore === createStore',
      ),
    })
    expect(replay(undefined, { env: { NODE_OPTIONS: '--require ./own.cjs' } })).toEqual(gives(true))
  })

  it('names a module that is missing, in one line', () => {
    write({ 'src/store.ts': 'import "./gone"' })
    const { stderr, status } = replay()
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^millrace: .*src\/store.ts.*\.\/gone.*\n$/)])
  })
})

describe('without Vite only', () => {
  it('gives a class that Sass builds from parts', () => {
    write({
      'src/card.module.scss': '.card { &Title { margin: 0 } }',
      'src/store.ts': storeOf('import { cardTitle as title } from "./card.module.scss"', 'title'),
    })
    expect(replay()).toEqual(gives('cardTitle'))
  })

  it('exposes every variable of the shell, as release 0.1.0 did', () => {
    write({ 'src/store.ts': storeOf('', 'import.meta["env"].REGION') })
    expect(replay(undefined, { env: { REGION: 'north' } })).toEqual(gives('north'))
  })
})

describe('the app’s Vite', () => {
  beforeEach(installVite)

  it('applies its aliases, constants, plugins and env options, from any folder', () => {
    write({
      'vite.config.ts': `import { resolve } from 'node:path'
        import { defineConfig } from 'vite'
        export default defineConfig({
          base: '/shop/',
          envDir: 'config',
          envPrefix: 'APP_',
          define: { __LIMIT__: 5 },
          resolve: { alias: { '~': resolve('src') } },
          plugins: [{
            name: 'virtual',
            resolveId: (id) => (id === 'virtual:tax' ? id : null),
            load: (id) => (id === 'virtual:tax' ? 'export default 20' : null),
          }],
        })`,
      'config/.env': 'APP_NAME=shop',
      'src/step.ts': 'export const step: number = 7',
      'src/check.ts': 'import { step } from "~/step"; export default (state) => state[0] === step',
      'src/store.ts': storeOf(
        'import { step } from "~/step"; import tax from "virtual:tax"',
        '[step, tax, __LIMIT__, import.meta.env.APP_NAME, import.meta.env.BASE_URL]',
      ),
    })
    expect(replay('--store store.ts --check check.ts', { cwd: join(app, 'src') })).toEqual(
      gives([7, 20, 5, 'shop', '/shop/']),
    )
  })

  it('opens no port, watches no file and leaves no cache', () => {
    write({
      'vite.config.js':
        'export default { server: { hmr: { port: 0 }, watch: {} }, optimizeDeps: { include: ["millrace"] } }',
      'src/store.ts': storeOf(
        'await new Promise((done) => setTimeout(done, 200)); const open = process.getActiveResourcesInfo()',
        'open.filter((kind) => /TCP|FSEvent|StatWatcher/.test(kind))',
      ),
    })
    expect(replay()).toEqual(gives([]))
    expect(readdirSync(join(app, 'node_modules'))).not.toContain('.vite')
  })

  it('gives way, with a note, for a module that only loads without it', () => {
    write({ 'src/store.cjs': 'module.exports = () => 1' })
    expect(replay('--store src/store.cjs')).toEqual({
      ...gives(1),
      stderr: expect.stringMatching(/^Vite failed, so its config and plugins are not used: .*\n$/),
    })
  })
})
