import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { describe, expect, it } from 'vitest'

const root = resolve(import.meta.dirname, '../../..')
const read = (...path) => readFileSync(join(root, ...path), 'utf8')

function sharedFiles(example) {
  const src = `apps/examples/${example}/src`
  const files = ['style.css', ...readdirSync(join(root, src, 'store')).map((name) => `store/${name}`)]
  return Object.fromEntries(files.map((file) => [file, read(src, file)]))
}

it.each(['vue', 'svelte', 'solid', 'angular'])(
  'the %s example has the React example’s store and styles',
  (name) => {
    expect(sharedFiles(name)).toEqual(sharedFiles('react'))
  },
)

describe.each(['react', 'vue', 'svelte', 'solid', 'angular'])('the %s example', (name) => {
  const { dependencies, devDependencies } = JSON.parse(read('apps/examples', name, 'package.json'))
  const { millrace, ...others } = { ...dependencies, ...devDependencies }

  it('names the tarball that `npm run pack` writes', () => {
    const tarball = `millrace-${JSON.parse(read('package.json')).version}.tgz`
    expect(millrace).toBe(`file:${tarball}`)
    expect(read('apps/examples', name, 'README.md')).toContain(tarball)
  })

  it('pins its other dependencies', () => {
    expect(Object.entries(others).filter(([, version]) => !/^\d+\.\d+\.\d+$/.test(version))).toEqual([])
  })

  it('stays out of the workspace install', () => {
    expect(read('pnpm-lock.yaml')).not.toContain(`apps/examples/${name}`)
  })
})
