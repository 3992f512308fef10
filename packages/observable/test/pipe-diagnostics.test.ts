import { fileURLToPath } from 'node:url'
import { runInNewContext } from 'node:vm'
import { buildSync } from 'esbuild'
import { afterEach, expect, it, vi } from 'vitest'
import { ours, rxjs } from './libraries.ts'

const { of, map, pipe, partition, identity } = ours

afterEach(() => {
  vi.restoreAllMocks()
})

it.each(['concat', 'merge', 'race', 'zip', 'combineLatest', 'onErrorResumeNext'])(
  '%s in pipe names its replacement',
  (name) => {
    expect(() => of(1).pipe(ours[name](of(2)))).toThrow(new RegExp(`is an observable.* ${name}With\\b`))
  },
)

it('partition in pipe names the form that works', () => {
  expect(() => of(1).pipe(partition(Boolean))).toThrow('write partition(source, test)')
  expect(() => of(1).pipe(partition(Boolean, {}))).toThrow('write partition(source, test)')
})

it('partition still takes a function that is a stream', async () => {
  const stream = Object.assign(() => {}, { '@@observable': () => of(0, 1) })
  expect(await ours.firstValueFrom(partition(stream, Boolean)[0])).toBe(1)
})

it.each([
  ['undefined', undefined, 'identity'],
  ['null', null, 'identity'],
  ['false', false, 'identity'],
  ['an observable', rxjs.of(1), 'switchMap'],
  ['an array', [identity], 'pipe(...operators)'],
  ['an object', { next() {} }, 'subscribe()'],
  ['a string', 'name', 'map(project)'],
])('says which argument is %s, and the fix', (kind, step, fix) => {
  for (const apply of [() => of(1).pipe(identity, step), () => pipe(identity, step)(of(1))]) {
    expect(apply).toThrow(TypeError)
    expect(apply).toThrow(`Argument 2 of pipe() is ${kind}, not an operator.`)
    expect(apply).toThrow(fix)
  }
})

it('warns once of an operator that was not called', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  for (let i = 0; i < 2; i++) of(1).pipe(map(identity), ours.toArray, map(identity))
  expect(warn.mock.calls).toEqual([['%s', expect.stringContaining('call it: pipe(toArray(...))')]])
})

it('stays quiet about steps that return a function on purpose', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const add = (a) => (b) => a + b
  expect(pipe(add)(1)(2)).toBe(3)
  expect(of(1).pipe(() => identity)).toBe(identity)
  expect(warn).not.toHaveBeenCalled()
})

const bundle = (options) =>
  buildSync({
    entryPoints: [fileURLToPath(new URL('../src/index.ts', import.meta.url))],
    bundle: true,
    write: false,
    format: 'iife',
    globalName: 'lib',
    ...options,
  }).outputFiles[0].text

it('leaves the texts out of a production bundle', () => {
  const code = bundle({ minify: true, define: { 'process.env.NODE_ENV': '"production"' } })
  expect(code).not.toMatch(/not an operator|in pipe\(\)/)
})

it('works where there is no `process`', () => {
  const lib = runInNewContext(`${bundle({ platform: 'neutral' })}; lib`)
  expect(() => lib.of(1).pipe(undefined)).toThrow('is not a function')
  expect(() => lib.partition(Boolean)).toThrow('Not a stream: function')
  expect(lib.of(1).pipe(lib.toArray)).toBeTypeOf('function')
})
