// Bundles the ES modules, with their dependencies, for the hosts that cannot load those as they are.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { buildSync, transformSync } from 'esbuild'
import { dist, entries, manifest, root } from './entries.mjs'

/**
 * Entries share chunks, so that they have one Observable class.
 * @type {import('esbuild').BuildOptions}
 */
const shared = {
  absWorkingDir: root,
  entryPoints: entries,
  bundle: true,
  splitting: true,
  format: 'esm',
  target: 'es2022',
  platform: 'neutral',
  mainFields: ['module', 'main'],
  external: Object.keys(manifest.peerDependencies),
}

/** For Jest and React Native. esbuild splits only ES modules, so each file is converted afterwards. */
function buildCommonJs() {
  const { outputFiles, metafile } = buildSync({
    ...shared,
    outdir: dist,
    outExtension: { '.js': '.cjs' },
    write: false,
    metafile: true,
  })
  for (const { path, text } of outputFiles) writeFileSync(path, transformSync(text, { format: 'cjs' }).code)
  return metafile
}

/**
 * For a page with no bundler. It does not read `process`.
 * @param {'production' | 'development'} mode
 */
function buildForBrowser(mode) {
  buildSync({
    ...shared,
    outdir: join(dist, 'browser', mode),
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    minify: mode === 'production',
  })
}

/**
 * The licences of the packages that the bundles hold a copy of.
 * @param {string[]} inputs
 */
function licencesOf(inputs) {
  const folders = new Set(
    inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []),
  )
  return [...folders].sort().map((folder) => {
    const file = readdirSync(join(root, folder)).find((name) => /^licen[cs]e/i.test(name))
    if (!file) throw new Error(`${basename(folder)} has no licence file.`)
    return `${folder.replace(/^.*node_modules\//, '')}\n\n${readFileSync(join(root, folder, file), 'utf8')}`
  })
}

export function buildBundles() {
  const { inputs } = buildCommonJs()
  buildForBrowser('production')
  buildForBrowser('development')
  writeFileSync(join(dist, 'THIRD-PARTY-LICENSES.txt'), licencesOf(Object.keys(inputs)).join('\n\n'))
}
