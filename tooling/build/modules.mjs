// Compiles the workspace's packages, file by file, into ES modules and declarations.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { dist, entries, root } from './entries.mjs'

const types = join(dist, 'types')

/**
 * @param {string} file
 * @param {string} target
 */
const pathFrom = (file, target) => relative(dirname(file), target).replaceAll(sep, '/')

/**
 * Relative imports give every entry the same Observable class, and need no workspace.
 * @param {string} text
 * @param {string} file
 * @param {string} tree
 */
const linkPackages = (text, file, tree) =>
  text
    .replace(
      /(from ['"])@millrace\/([a-z]+)/g,
      (_, start, name) => start + pathFrom(file, join(tree, name, 'src/index.js')),
    )
    .replace(/((?:from|import) ['"]\.[^'"]*)\.ts(['"])/g, '$1.js$2')

/**
 * CommonJS declarations may name the types of an ES module only in this form. immer has CommonJS types, and we pass on
 * a value of it.
 * @param {string} text
 */
const importTypesAsModules = (text) =>
  text
    .replace(
      /^(import|export) (?:type )?(\{[^}]*\}) from (['"](?!immer|\.)[^'"]*['"]);/gm,
      (_, verb, names, from) =>
        `${verb} type ${names.replaceAll('type ', '')} from ${from} with { 'resolution-mode': 'import' };`,
    )
    .replace(/import\((['"][^.'"][^'"]*['"])\)/g, "import($1, { with: { 'resolution-mode': 'import' } })")

export function buildModules() {
  const tsc = join(root, 'node_modules/typescript/bin/tsc')
  execFileSync(process.execPath, [tsc, '-p', join(root, 'tooling/tsconfig.build.json')], { stdio: 'inherit' })
  for (const entry of readdirSync(dist, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue
    const file = join(entry.parentPath, entry.name)
    const isDeclaration = file.endsWith('.d.ts')
    const linked = linkPackages(readFileSync(file, 'utf8'), file, isDeclaration ? types : dist)
    writeFileSync(file, isDeclaration ? importTypesAsModules(linked) : linked)
  }

  // The types exist once, as CommonJS, since an ES module can import those and not the other way round.
  writeFileSync(join(types, 'package.json'), '{ "type": "commonjs" }\n')
  for (const [name, module] of Object.entries(entries)) {
    const declarations = join(types, relative(dist, module))
    const besideModule = module.replace(/js$/, 'd.ts')
    writeFileSync(besideModule, `export * from '${pathFrom(besideModule, declarations)}';\n`)
    writeFileSync(
      join(dist, `${name}.d.cts`),
      `export * from './${pathFrom(join(dist, name), declarations)}';\n`,
    )
  }
}
