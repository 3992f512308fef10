import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { expect, it } from 'vitest'

// From the bottom up, as in docs/internals/architecture.md.
const rows = [
  ['errors'],
  ['actions', 'drafts'],
  ['plugins'],
  ['dispatch', 'selectors'],
  ['effects', 'slices', 'collections'],
  ['tasks', 'layers', 'patches', 'views', 'diagnostics'],
  ['store'],
  ['public.ts'],
  ['index.ts'],
]
const packages = resolve(import.meta.dirname, '../..')

/** Each import in a package's source, types included, as paths split at the `src` folder. */
function importsOf(name) {
  const src = join(packages, name, 'src')
  const files = readdirSync(src, { recursive: true }).filter((file) => /(?<!\.test)\.ts$/.test(file))
  return files.flatMap((file) =>
    [...readFileSync(join(src, file), 'utf8').matchAll(/(?:\bfrom|\bimport)\s*\(?'([.@][^']*)'/g)].map(
      ([, target]) => ({
        file,
        target: target[0] === '.' ? relative(src, join(src, dirname(file), target)) : target,
      }),
    ),
  )
}

const folderOf = (path) => path.split(sep)[0]
const rowOf = (path) => rows.findIndex((row) => row.includes(folderOf(path)))

it('gives every folder of the store a row', () => {
  expect(readdirSync(join(packages, 'store/src')).filter((name) => rowOf(name) < 0)).toEqual([])
})

it('imports only from lower rows inside the store', () => {
  const between = importsOf('store').filter(
    ({ file, target }) => target[0] !== '@' && folderOf(file) !== folderOf(target),
  )
  expect(between.length).toBeGreaterThan(100)
  expect(between.filter(({ file, target }) => rowOf(target) >= rowOf(file))).toEqual([])
})

it('imports another package only through its index, and in no cycle', () => {
  const names = readdirSync(packages).filter((name) => !name.includes('.') && name !== 'node_modules')
  const needs = new Map()
  for (const name of names) {
    const imports = importsOf(name)
    expect(imports.filter(({ target }) => /^(\.\.|@millrace\/.*\/)/.test(target))).toEqual([])
    needs.set(
      name,
      imports.flatMap(({ target }) => /^@millrace\/(.*)/.exec(target)?.[1] ?? []),
    )
  }
  // Each round removes the packages that need none of the rest. Whatever remains is on a cycle.
  for (const _ of names) {
    for (const [name, others] of needs) if (!others.some((other) => needs.has(other))) needs.delete(name)
  }
  expect([...needs.keys()]).toEqual([])
})
