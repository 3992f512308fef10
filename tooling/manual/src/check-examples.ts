import { join } from 'node:path'
import ts from 'classic-typescript'
import { exportedNames, freeNames, importAdder, languageOf, namesFileOf } from './examples.ts'
import { createProgram } from './program.ts'
import type { Entry } from './read-api.ts'

const jsxSources: Record<string, string> = { 'millrace/preact': 'preact', 'millrace/solid': 'solid-js' }

/** Type-checks each example as the reference shows it, and returns the errors. */
export function checkExamples(api: Entry[]): string[] {
  const files = new Map<string, string>()
  for (const entry of api) {
    const namesFile = namesFileOf(entry.name)
    const known = exportedNames(namesFile)
    const addImports = importAdder(entry, api)
    for (const { name, docs } of entry.exports) {
      for (const code of docs.flatMap(({ examples }) => examples).map(addImports)) {
        const used = [...freeNames(code)].filter((free) => known.includes(free))
        const header = `/** @jsxImportSource ${jsxSources[entry.name] ?? 'react'} */
          import { ${used.join(', ')} } from ${JSON.stringify(namesFile.replace(/\.ts$/, ''))}`
        const file = `${files.size} ${entry.name.replaceAll('/', ' ')} ${name}.${languageOf(code)}`
        files.set(join(import.meta.dirname, file), `${header}\n${code}`)
      }
    }
  }
  return typeErrors(files, [...new Set(api.map(({ name }) => namesFileOf(name)))])
}

function typeErrors(files: Map<string, string>, onDisk: string[]): string[] {
  const program = createProgram(files)
  return [...files.keys(), ...onDisk].flatMap((path) => {
    const file = program.getSourceFile(path)
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ messageText }) =>
        `${path.replace(/^.*[/\\](\d+ )?/, '')}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    )
  })
}
