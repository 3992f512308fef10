import { readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { transformWithOxc } from 'vite'

const blocksOf = (page) =>
  [...readFileSync(page, 'utf8').matchAll(/^```(tsx?)\n(.*?)^```/gms)].map(([, language, code]) => ({
    language,
    code,
    file: /^\/\/ (src\/[\w.]+\w)/.exec(code)?.[1],
  }))

// Importing a page of the manual gives the module that its `ts` blocks make up.
const pages = {
  name: 'pages',
  load(id) {
    if (!id.endsWith('.md')) return
    const joined = blocksOf(id)
      .filter(({ language }) => language === 'ts')
      .map(({ code }) => code)
      .join('\n')
    // The files of a page are one module here.
    const code = joined.replace(/^import .* from '\.\/.*$/gm, '')
    return transformWithOxc(code, `${id}.ts`, { tsconfig: false })
  },
}

// Importing `page.md/src/name` gives the blocks whose first line names that file.
const FILE_OF_PAGE = /^(.*\.md)\/(src\/.*)/
const filesOfPages = {
  name: 'files-of-pages',
  enforce: 'pre',
  resolveId(source, importer) {
    const path = source.startsWith('.') && importer ? resolve(dirname(importer), source) : source
    const [, page, name] = FILE_OF_PAGE.exec(path) ?? []
    const found = page && blocksOf(page).find(({ file }) => file?.replace(/\.tsx?$/, '') === name)
    if (found) return `${page}/${found.file}`
  },
  load(id) {
    const [, page, name] = FILE_OF_PAGE.exec(id) ?? []
    return (
      page &&
      blocksOf(page)
        .filter(({ file }) => file === name)
        .map(({ code }) => code)
        .join('\n')
    )
  },
}

export default {
  plugins: [pages, filesOfPages],
  test: { tags: [{ name: 'slow' }] },
  oxc: { jsx: { runtime: 'automatic' } },
  resolve: { dedupe: ['millrace', 'react', 'react-dom', 'vitest'] },
}
