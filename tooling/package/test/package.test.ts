import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, describe, expect, it } from 'vitest'
import { extract } from './extract.ts'
import { here, install, manifest, root, run, scratch, tarball } from './install.ts'

const compilers = {
  'TypeScript 7': join(root, 'node_modules/typescript/bin/tsc'),
  'TypeScript 5.5': 'node_modules/oldest-typescript/bin/tsc',
  'TypeScript 5.9': 'node_modules/typescript/bin/tsc',
}

function compile(app, compiler, ...args) {
  const strict = [
    '--strict',
    '--target',
    'es2022',
    '--module',
    'nodenext',
    '--jsx',
    'preserve',
    '--jsxImportSource',
    'react',
  ]
  return run(app, process.execPath, compiler, ...strict, ...args)
}

const README_OUTPUT = '0\n1\nsecond click: dropped\nfirst click: fulfilled\nsaved slow\nsaved fast\n'

async function runReadme(app) {
  const files = extract(join(root, 'README.md'), app)
  await compile(app, compilers['TypeScript 7'], ...files)
  const printed = await Promise.all(
    files.map((file) => run(app, process.execPath, file.replace(/ts$/, 'js'))),
  )
  return printed.join('')
}

describe('the tarball', () => {
  let app

  beforeAll(async () => {
    app = await install(
      'from-tarball',
      tarball,
      `preact@${manifest.devDependencies.preact}`,
      'typescript@5.9',
      'oldest-typescript@npm:typescript@5.5',
      'esbuild@0.28.2',
      'rxjs@7.8.2',
      '@reduxjs/toolkit@2.16.0',
      'redux-thunk@3.1.0',
      'react@19.3.1',
      '@types/react@19.3.0',
      '@testing-library/react@16.3.3',
      'vitest@4.1.12',
      'vue@3.5.47',
      'svelte@5.61.1',
      'solid-js@1.9.21',
      '@angular/core@21.2.28',
      '@angular/common@21.2.28',
      '@angular/router@21.2.28',
      `yjs@${manifest.devDependencies.yjs}`,
      '@hocuspocus/provider@4.8.0',
    )
  })

  it('runs the README’s examples', async () => {
    expect(await runReadme(app)).toBe(README_OUTPUT)
  })

  it('has no script that runs when it is installed', () => {
    const { scripts } = JSON.parse(readFileSync(join(app, 'node_modules/millrace/package.json'), 'utf8'))
    expect(Object.keys(scripts ?? {}).filter((name) => /^(pre|post)?(install|prepare)$/.test(name))).toEqual(
      [],
    )
  })

  it('holds the files that a git install gets', async () => {
    const [{ files }] = JSON.parse(await run(root, 'npm', 'pack', '--dry-run', '--json', '--ignore-scripts'))
    const packed = (await run(scratch, 'tar', '-tzf', tarball)).trim().split(/\r?\n/)
    expect(packed.sort()).toEqual(files.map(({ path }) => `package/${path}`).sort())
  })

  it('loads every entry with import and require, on one Observable class', async () => {
    const entries = Object.keys(manifest.exports).filter((entry) => !entry.endsWith('.json'))
    const script = `
      for (const entry of ${JSON.stringify(entries)}) require('millrace' + entry.slice(1))
      import('millrace/observable').then(({ Observable }) =>
        console.log(require('millrace').createStore({ slices: [] }).state$ instanceof Observable))`
    expect(await run(app, process.execPath, '--input-type=commonjs', '-e', script)).toBe('true\n')
  })

  it.each(readdirSync(join(here, 'test/released-exports')))(
    'keeps every entry and export of %s',
    async (file) => {
      const lines = (json) =>
        Object.entries(JSON.parse(json)).flatMap(([entry, { values, types }]) => [
          `entry ${entry}`,
          ...values.map((name) => `value ${name} of ${entry}`),
          ...types.map((name) => `type ${name} of ${entry}`),
        ])
      cpSync(join(here, 'test/list-exports.mjs'), join(app, 'list-exports.mjs'))
      const installed = new Set(lines(await run(app, process.execPath, 'list-exports.mjs')))
      const released = lines(readFileSync(join(here, 'test/released-exports', file), 'utf8'))
      expect(released.filter((line) => !installed.has(line))).toEqual([])
    },
  )

  it.each(['.', './devtools', './inspector', './persist', './query', './replay', './testing', './yjs'])(
    'loads %s where `process` does not exist',
    async (entry) => {
      const script = `
        delete globalThis.process
        await import('millrace${entry.slice(1)}')
        const { createSlice } = await import('millrace')
        const list = createSlice({ name: 'list', initialState: [], reducers: { add: (items) => void items.push(1) } })
        console.log(JSON.stringify(list.reducer(undefined, list.actions.add())))`
      expect(await run(app, process.execPath, '--input-type=module', '-e', script)).toBe('[1]\n')
    },
  )

  it('refuses to replace a `process` of the page’s own', async () => {
    const script = `
      globalThis.process = 'mine'
      await import('millrace').catch(({ message }) => console.log(process, message))`
    expect(await run(app, process.execPath, '--input-type=module', '-e', script)).toMatch(
      /^mine .*browser build/,
    )
  })

  it('gives a bundler one copy for import and require, and only what is used', async () => {
    writeFileSync(join(app, 'required.cjs'), "exports.of = require('millrace/observable').of")
    writeFileSync(
      join(app, 'both.js'),
      "import { of } from 'millrace/observable'; import * as other from './required.cjs'; console.log(of === other.of)",
    )
    writeFileSync(join(app, 'one.js'), "export { shallowEqual } from 'millrace'")
    const bundle = (file) =>
      run(app, 'node_modules/.bin/esbuild', file, '--bundle', '--format=esm', '--minify')
    writeFileSync(join(app, 'bundled.js'), await bundle('both.js'))
    expect(await run(app, process.execPath, 'bundled.js')).toBe('true\n')
    expect((await bundle('one.js')).length).toBeLessThan(1000)
  })

  it.each([
    // The declarations of Svelte and Angular themselves do not resolve under node10.
    ['node10', 'commonjs', /json|svelte|angular/],
    ['node16', 'node16', /json/],
  ])('has types for CommonJS under %s', async (resolution, module, leftOut) => {
    const entries = Object.keys(manifest.exports).filter((entry) => !leftOut.test(entry))
    const lines = entries.map((entry, at) => `export * as entry${at} from 'millrace${entry.slice(1)}'`)
    const readme = extract(join(root, 'README.md'), app).at(-1)
    const example = readFileSync(join(app, readme), 'utf8')
    writeFileSync(join(app, 'common.cts'), [example, ...lines].join('\n'))
    const options = ['--noEmit', '--module', module, '--moduleResolution', resolution, 'common.cts']
    expect(await compile(app, compilers['TypeScript 5.9'], ...options)).toBe('')
  })

  it('has the millrace command', async () => {
    writeFileSync(join(app, 'count.mts'), 'export default (n: number = 0) => n + 1')
    writeFileSync(join(app, 'bug.json'), '[{"type":"a"}]')
    const printed = await run(app, 'node_modules/.bin/millrace', 'replay', 'bug.json', '--store', 'count.mts')
    expect(printed).toContain('Replayed 1 action.')
  })

  it.each(Object.keys(compilers))('type-checks the manual and the type tests with %s', async (compiler) => {
    cpSync(join(here, 'test/types'), app, { recursive: true })
    const pages = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'))
    const extracted = pages.flatMap((page) => extract(join(root, 'docs', page), app))
    const files = [
      ...readdirSync(join(here, 'test/types')),
      ...extracted.filter((file) => !file.includes('/')),
    ]
    // Solid's own declarations need a newer DOM library than the oldest compiler has.
    const lenient = compiler === 'TypeScript 5.5' ? ['--skipLibCheck'] : []
    const check = (...args) =>
      compile(app, compilers[compiler], '--noEmit', '--declaration', ...lenient, ...args)
    // The declarations of RTK Query and Vitest do not pass every compiler.
    const withOthers = ['migrating.ts', 'testing.tsx']
    expect(await check(...files.filter((file) => !withOthers.includes(file)))).toBe('')
    expect(await check('--skipLibCheck', ...withOthers)).toBe('')
    // Files that import each other do so as in a Vite app, with no extension.
    // The apps of the framework guides need their own toolchains, so the examples' tests check those.
    const ofApps = extracted.filter((file) => /^(?!(react|vue|svelte|solid)\/).*\/.*\.tsx?$/.test(file))
    // Each page registers a store of its own.
    for (const page of new Set(ofApps.map(dirname))) {
      const ofPage = ofApps.filter((file) => dirname(file) === page)
      expect(await check('--module', 'preserve', '--skipLibCheck', ...ofPage)).toBe('')
    }
  })

  it('is clean for publint and attw', async () => {
    expect(await run(here, 'node_modules/.bin/publint', 'run', tarball, '--strict')).toContain('All good')
    expect(await run(here, 'node_modules/.bin/attw', tarball)).toContain('millrace/devtools')
  })
})

it('installs from a git URL, and runs the README’s examples', async () => {
  // A repository of the working tree, so that changes are tested before they are committed.
  const repository = join(scratch, 'repository')
  const files = await run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
  for (const file of files.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(repository, file))
  }
  await run(repository, 'git', 'init')
  await run(repository, 'git', 'add', '.')
  await run(
    repository,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '-m',
    'Test',
  )

  const app = await install('from-git', `git+${pathToFileURL(repository)}`)
  expect(await runReadme(app)).toBe(README_OUTPUT)
})
