import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))
export const dist = join(root, 'dist')
export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

/**
 * The ES module of each entry, by the name that its other forms go by.
 * @type {Record<string, string>}
 */
export const entries = Object.fromEntries(
  Object.entries(manifest.exports)
    .filter(([, targets]) => targets.import)
    .map(([path, targets]) => [path.slice(2) || 'index', join(root, targets.import.default)]),
)
