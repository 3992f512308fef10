import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import type { Timings } from './worker.ts'

export interface Contestant {
  /** A script under src/ that ends by calling `report`. */
  script: string
  /** A module under src/ whose `library` is passed to the script's `run`. */
  library?: string
  mode?: 'development'
  /** Export conditions, which choose among a package's builds. */
  conditions?: string[]
}

export interface Effort {
  processes: number
  rounds: number
}

function bundle({ script, library, mode, conditions = [] }: Contestant): string {
  const contents = library
    ? `import { run } from './${script}'; import { library } from './${library}'; await run(library)`
    : `import './${script}'`
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: join(import.meta.dirname, '..') },
    bundle: true,
    write: false,
    format: 'esm',
    external: ['node:*'],
    conditions,
    define: { 'process.env.NODE_ENV': JSON.stringify(mode ?? 'production') },
  })
  return outputFiles[0]?.text ?? ''
}

/** Bundles each contestant as an app would, runs them in turn in fresh processes, and takes the best figures. */
export function contest<Name extends string>(
  contestants: Record<Name, Contestant>,
  { processes, rounds }: Effort,
): Record<Name, Timings> {
  const entries = Object.entries<Contestant>(contestants).map(([name, contestant]) => ({
    name,
    code: bundle(contestant),
    runs: [] as Timings[],
  }))
  for (let turn = 1; turn <= processes; turn++) {
    for (const { name, code, runs } of entries) {
      if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${name}, ${turn} of ${processes}`)
      const printed = execFileSync(process.execPath, ['--expose-gc', '--input-type=module'], {
        input: code,
        env: { ...process.env, BENCH_ROUNDS: `${rounds}` },
      })
      runs.push(JSON.parse(`${printed}`))
    }
  }
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K')
  const best = (runs: Timings[]): Timings =>
    Object.fromEntries(
      Object.keys(runs[0] ?? {}).map((key) => [key, Math.min(...runs.map((run) => run[key] ?? NaN))]),
    )
  return Object.fromEntries(entries.map(({ name, runs }) => [name, best(runs)])) as Record<Name, Timings>
}
