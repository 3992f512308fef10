// Turns the workspace's packages into the one `millrace` package under dist/.
// It also runs as `prepare` in a git install, where only the root's dependencies exist.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const dist = join(root, 'dist')

/**
 * Relative imports give every entry the same Observable class, and need no workspace.
 * @param {string} file
 */
function linkPackages(file) {
  const linked = readFileSync(file, 'utf8')
    .replace(/(from ['"])@millrace\/([a-z]+)/g, (_, start, name) => {
      const entry = relative(dirname(file), join(dist, name, 'src/index.js'))
      return start + entry.replaceAll(sep, '/')
    })
    .replace(/((?:from|import) ['"]\.[^'"]*)\.ts(['"])/g, '$1.js$2')
  writeFileSync(file, linked)
}

rmSync(dist, { recursive: true, force: true })
const tsc = join(root, 'node_modules/typescript/bin/tsc')
execFileSync(process.execPath, [tsc, '-p', join(root, 'tooling/tsconfig.build.json')], { stdio: 'inherit' })
for (const entry of readdirSync(dist, { recursive: true, withFileTypes: true })) {
  if (entry.isFile()) linkPackages(join(entry.parentPath, entry.name))
}
