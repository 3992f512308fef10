import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'

/** Names to import, by module. */
export type Imports = Record<string, string>

const STREAM_NAMES =
  'Observable, Subject, of, from, map, filter, scan, switchMap, exhaustMap, concatMap, catchError, debounceTime, distinctUntilChanged, takeUntil'

/** What is weighed, and the most bytes that CI allows for it. */
export const bundles: { title: string; ours: Imports; budget: number; peer?: Imports }[] = [
  {
    title: 'Fourteen common stream names',
    ours: { 'millrace/observable': STREAM_NAMES },
    peer: { rxjs: STREAM_NAMES },
    budget: 3720,
  },
  {
    title: 'All of `millrace/observable`',
    ours: { 'millrace/observable': '*' },
    peer: { rxjs: '*' },
    budget: 12_200,
  },
]

export function minified(imports: Imports): string {
  const contents = Object.entries(imports)
    .map(([module, names]) => `export ${names === '*' ? '*' : `{ ${names} }`} from '${module}'`)
    .join('\n')
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    external: ['preact'],
    define: { 'process.env.NODE_ENV': '"production"' },
  })
  return outputFiles[0]?.text ?? ''
}

/** Bytes, minified and gzipped, in production mode. */
export function weigh(imports: Imports): number {
  return gzipSync(minified(imports), { level: 9 }).length
}
