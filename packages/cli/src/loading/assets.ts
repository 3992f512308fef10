import { existsSync, readFileSync } from 'node:fs'
import { relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

const STYLE = /\.(css|s[ac]ss|less|styl|stylus|p(ost)?css)$/i
const MEDIA =
  /\.(svg|a?png|jpe?g|gif|webp|avif|ico|bmp|mp[34]|webm|ogg|wav|flac|aac|opus|mov|m4a|vtt|woff2?|eot|[ot]tf|pdf|txt|webmanifest)$/i
const ASSET_QUERY = /(^|&)(raw|url|inline|worker|sharedworker)(&|$)/

/** Every word of a CSS module, since any of them may name a class, an id, an animation or a value. */
function wordsIn(path: string, file: string | undefined): string[] {
  if (!file || !/\.module\.\w+$/.test(path) || !existsSync(file)) return []
  return readFileSync(file, 'utf8').match(/[\p{L}_][\p{L}\d_-]*/gu) ?? []
}

/** Each class of a CSS module is its own name. */
function styleSource(names: string[]): string {
  const named = [...new Set(names)]
    .filter((name) => name !== 'default')
    .map((name, at) => `const n${at} = ${JSON.stringify(name)}; export { n${at} as ${JSON.stringify(name)} }`)
  return ['export default new Proxy({}, { get: (_, name) => name })', ...named].join('\n')
}

function textOrPath(path: string, query: string, file: string | undefined, root: string): string {
  const flags = query.split('&')
  if (flags.includes('raw') || (flags.includes('inline') && STYLE.test(path)))
    return readFileSync(file ?? path, 'utf8')
  return file ? `/${relative(root, file).replaceAll(sep, '/')}` : path
}

/**
 * The URL of a module that stands in for a style or another asset, or undefined if `specifier` names code.
 * `resolve` gives a file's URL. `imported` has the names that are asked for, which Sass may build from parts.
 */
export function assetStub(
  specifier: string,
  root: string,
  resolve: (path: string) => string | undefined,
  imported: string[] = [],
): string | undefined {
  const [path = '', query = ''] = specifier.split('?')
  if (!STYLE.test(path) && !MEDIA.test(path) && !ASSET_QUERY.test(query)) return undefined
  const url = resolve(path)
  const file = url && fileURLToPath(url)
  const source =
    STYLE.test(path) && !ASSET_QUERY.test(query)
      ? styleSource([...wordsIn(path, file), ...imported])
      : `export default ${JSON.stringify(textOrPath(path, query, file, root))}`
  return `data:text/javascript,${encodeURIComponent(source)}`
}
