import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'

const BLOCK = /^```(tsx?|svelte|vue)\n(.*?)^```/gms
const FILE_NAME = /^(?:\/\/|<!--) (src\/[\w.]+\w)/

/**
 * Writes the code of a page into `app`, and returns the files' paths from there. A block that names its file in
 * its first line goes into the page's folder, and the rest make up one module.
 */
export function extract(page, app) {
  const name = basename(page, '.md')
  const blocks = [...readFileSync(page, 'utf8').matchAll(BLOCK)]
  const rest = `${name}.${blocks.some(([, language]) => language === 'tsx') ? 'tsx' : 'ts'}`
  const files = new Map()
  for (const [, , code] of blocks) {
    const own = FILE_NAME.exec(code)?.[1]
    const file = own ? `${name}/${own}` : rest
    files.set(file, `${files.get(file) ?? ''}${code}\n`)
  }
  for (const [file, code] of files) {
    mkdirSync(dirname(join(app, file)), { recursive: true })
    writeFileSync(join(app, file), file === rest ? `${code}export {}\n` : code)
  }
  return [...files.keys()]
}
