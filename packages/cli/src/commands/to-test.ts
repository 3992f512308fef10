import { dirname, isAbsolute, relative, resolve, sep } from 'node:path'
import { textOf } from '@millrace/recording'
import { replay } from '@millrace/replay'
import { type Flags, type Job, writeOutput } from '../job.ts'
import { describeDivergence, describeFailure } from '../report.ts'
import { note, unicodeEscape } from '../terminal.ts'

/**
 * A string literal in plain ASCII. Tools look for `@vitest-environment`, `import.meta`, `vi.mock(` and source
 * map comments in a file's raw text, strings included, so those are broken up too.
 */
function literal(text: string): string {
  const quoted = `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"')}'`
  return quoted.replace(
    /[^ -~]|[@<`#]|(?<=import|process|vi|vitest)\.|(?<!^)'(?!$)|(?<=sourceMappingURL)=/g,
    unicodeEscape,
  )
}

function importedPath(path: string, testFile: string, isJest: boolean): string {
  // Jest does not take `.js` for `.ts`, and the compiler refuses `.ts`.
  if (isJest) return path.replace(/\.tsx?$/, '')
  // Only `.js` passes the compiler under every setting, and only in TypeScript does Vite take it for `.ts`.
  return /\.[cm]?tsx?$/.test(testFile) ? path.replace(/\.([cm]?)ts(x?)$/, '.$1js$2') : path
}

function specifier(path: string, testFile: string, isJest: boolean): string {
  const way = relative(dirname(testFile), importedPath(path, testFile, isJest)).replaceAll(sep, '/')
  return literal(way.startsWith('../') || isAbsolute(way) ? way : `./${way}`)
}

export function toTestCommand(
  { recording, bytes, reducers, check, paths, isBare, trusted }: Job,
  flags: Flags,
): number {
  const { divergence, failure } = replay(recording, reducers, { check })
  // A recording of a bug holds the wrong states, so a fix is bound to diverge from it.
  const comparesStates = !check && !failure
  const testFile = resolve(flags.out ?? 'any.test.ts')
  const isJest = flags.runner === 'jest'
  const title = comparesStates
    ? 'gives the recorded states'
    : `replays with no reducer throwing${check ? ', and the check holding' : ''}`

  const lines = [
    "import { readRecording, replay } from 'millrace/replay'",
    `import { expect, it } from '${isJest ? '@jest/globals' : 'vitest'}'`,
    ...(paths.check ? [`import check from ${specifier(paths.check, testFile, isJest)}`] : []),
    `import ${isBare ? 'reducer' : 'options'} from ${specifier(paths.store, testFile, isJest)}`,
    '',
    `it('${title}', () => {`,
    `  const result = replay(readRecording(recording${trusted ? ', { trusted: true }' : ''}), ${isBare ? '{ reducer }' : 'options'}${check ? ', { check }' : ''})`,
    '  expect(result.failure).toBeUndefined()',
    ...(comparesStates ? ['  expect(result.divergence).toBeUndefined()'] : []),
    '})',
    '',
    `const recording = ${literal(textOf(bytes))}`,
    '',
  ]
  writeOutput(lines.join('\n'), flags)
  if (failure) note(`The test fails today. ${describeFailure(failure)}`)
  else if (divergence && comparesStates)
    note(`The test fails today. ${describeDivergence(divergence)[0]?.slice(0, -1)}.`)
  else note(`The test passes today${check ? '' : '. If the state is wrong, say how with --check MODULE'}.`)
  return 0
}
