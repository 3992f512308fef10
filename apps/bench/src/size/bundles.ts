import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'

/** Names to import, by module. */
export type Imports = Record<string, string>

const STREAM_NAMES =
  'Observable, Subject, of, from, map, filter, scan, switchMap, exhaustMap, concatMap, catchError, debounceTime, distinctUntilChanged, takeUntil'

const REACT_NAMES = 'Provider, useSelector, useDispatch'

const WITH_TASKS = 'createStore, createSlice, createTask'
const PERSIST_NAMES = 'persist, indexedDbStorage, restored'

interface Bundle {
  title: string
  ours: Imports
  /** What the app has anyway, and is not counted. */
  base?: Imports
  peer?: Imports
  /** The most bytes that CI allows. */
  budget: number
}

export const bundles: Bundle[] = [
  {
    title: 'Fourteen common stream names',
    ours: { 'millrace/observable': STREAM_NAMES },
    peer: { rxjs: STREAM_NAMES },
    budget: 3800,
  },
  {
    title: 'All of `millrace/observable`',
    ours: { 'millrace/observable': '*' },
    peer: { rxjs: '*' },
    budget: 12_850,
  },
  {
    title: 'A store with effects, those names and React',
    ours: {
      millrace: 'createStore, createSlice, createSelector, createEffect',
      'millrace/observable': STREAM_NAMES,
      'millrace/react': REACT_NAMES.replace('Provider', 'StoreProvider'),
    },
    peer: {
      '@reduxjs/toolkit': 'configureStore, createSlice, createSelector',
      'redux-observable': 'createEpicMiddleware, combineEpics, ofType',
      rxjs: STREAM_NAMES,
      'react-redux': REACT_NAMES,
    },
    // 0.9 of the peers.
    budget: 17_585,
  },
  { title: 'All of `millrace`, immer included', ours: { millrace: '*' }, budget: 35_200 },
  {
    title: '`createQuery` and `queryCache`, on top of a store with tasks',
    ours: { 'millrace/query': 'createQuery, queryCache' },
    base: { millrace: WITH_TASKS },
    peer: { '@tanstack/query-core': 'QueryClient, QueryObserver' },
    budget: 7050,
  },
  {
    title: 'The same, on top of a store with tasks and a collection',
    ours: { 'millrace/query': 'createQuery, queryCache' },
    base: { millrace: `${WITH_TASKS}, createCollection` },
    budget: 6000,
  },
  ...Object.entries({
    query: 8200,
    devtools: 6050,
    replay: 12800,
    inspector: 28200,
    testing: 3400,
    preact: 1400,
    react: 1800,
    vue: 1600,
    svelte: 1100,
    solid: 1550,
    angular: 1900,
    yjs: 3000,
  }).map(([entry, budget]) => ({
    title: `\`millrace/${entry}\`, on top of \`millrace\``,
    ours: { [`millrace/${entry}`]: '*' },
    base: { millrace: '*' },
    budget,
  })),
  {
    title: '`persist` and `indexedDbStorage`, on top of `millrace`',
    ours: { 'millrace/persist': PERSIST_NAMES },
    base: { millrace: '*' },
    budget: 17250,
  },
  {
    title: '`outbox`, on top of those',
    ours: { 'millrace/persist': '*' },
    base: { millrace: '*', 'millrace/persist': PERSIST_NAMES },
    budget: 10000,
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
    external: ['preact', 'react', 'vue', 'svelte', 'solid-js', '@angular/core', 'yjs'],
    define: { 'process.env.NODE_ENV': '"production"' },
  })
  return outputFiles[0]?.text ?? ''
}

/** Bytes, minified and gzipped, in production mode. */
export function weigh(imports: Imports, base?: Imports): number {
  if (base) return weigh({ ...base, ...imports }) - weigh(base)
  return gzipSync(minified(imports), { level: 9 }).length
}
