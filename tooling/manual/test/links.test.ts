import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { expect, it } from 'vitest'
import { anchorsOf } from '../src/anchors.ts'

const root = resolve(import.meta.dirname, '../../..')
const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'), { recursive: true }).map((name) => `docs/${name}`),
]
  .filter((name) => name.endsWith('.md'))
  .map((name) => join(root, name))

const textOf = (page) => readFileSync(page, 'utf8').replace(/^```.*?^```/gms, '')
const anchors = new Map(
  pages.map((page) => [page, anchorsOf([...textOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) => title))]),
)

const links = pages.flatMap((page) =>
  [...textOf(page).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    page,
    target: path ? resolve(dirname(page), path) : page,
    anchor,
  })),
)

it('has no link that leads nowhere', () => {
  expect(
    links.filter(
      ({ target, anchor }) => !existsSync(target) || (anchor && !anchors.get(target)?.includes(anchor)),
    ),
  ).toEqual([])
})

it('lists every page in the index, or in that of the reference', () => {
  const indexes = ['docs/README.md', 'docs/reference/README.md'].map((name) => join(root, name))
  const listed = links.filter(({ page }) => indexes.includes(page)).map(({ target }) => target)
  expect(pages.slice(1).filter((page) => !listed.includes(page))).toEqual([])
})

it('hides no set-up from the reader', () => {
  expect(pages.filter((page) => readFileSync(page, 'utf8').includes('<!-- given'))).toEqual([])
})
