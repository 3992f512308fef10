import { readFileSync } from 'node:fs'
import { relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

const STYLE = /\.(css|s[ac]ss|less|styl|stylus|p(ost)?css)$/i
const MEDIA =
  /\.(svg|a?png|jpe?g|gif|webp|avif|ico|bmp|mp[34]|webm|ogg|wav|flac|aac|opus|mov|m4a|vtt|woff2?|eot|[ot]tf|pdf|txt|webmanifest)$/i
const ASSET_QUERY = /(^|&)(raw|url|inline|worker|sharedworker)(&|$)/

function sourceOf(path: string, query: string, file: string | undefined, root: string): string {
  if (query === 'raw') return JSON.stringify(readFileSync(file ?? path, 'utf8'))
  // Each class of a CSS module is its own name.
  if (STYLE.test(path) && !query) return 'new Proxy({}, { get: (_, name) => name })'
  return JSON.stringify(file ? `/${relative(root, file).replaceAll(sep, '/')}` : path)
}

/**
 * The URL of a module that stands in for a style or another asset, or undefined if `specifier` names code.
 * `resolve` gives a file's URL.
 */
export function assetStub(
  specifier: string,
  root: string,
  resolve: (path: string) => string | undefined,
): string | undefined {
  const [path = '', query = ''] = specifier.split('?')
  if (!STYLE.test(path) && !MEDIA.test(path) && !ASSET_QUERY.test(query)) return undefined
  const url = resolve(path)
  const source = sourceOf(path, query, url && fileURLToPath(url), root)
  return `data:text/javascript,export default ${encodeURIComponent(source)}`
}
