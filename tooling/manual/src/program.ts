// TypeScript 7 has no compiler API, so the manual's tools use TypeScript 5.9.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'classic-typescript'
import { manifest, root } from '../../build/entries.mjs'

/** The declarations of each entry in the built package, by the name that users import. */
export const entryFiles = new Map(
  Object.entries<{ import?: { types: string } }>(manifest.exports).flatMap(([path, targets]) =>
    targets.import ? [[`millrace${path.slice(1)}`, join(root, targets.import.types)] as const] : [],
  ),
)

// A framework is installed only beside its binding.
const installed = readdirSync(join(root, 'packages')).map((name) =>
  join(root, 'packages', name, 'node_modules'),
)

const options: ts.CompilerOptions = {
  strict: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
  types: [],
  paths: Object.fromEntries([...entryFiles].map(([entry, file]) => [entry, [file]])),
}

/** A program of all entries, and of `files`: source texts by path, which need not exist. */
export function createProgram(files = new Map<string, string>()): ts.Program {
  const host = ts.createCompilerHost(options, true)
  const { readFile } = host
  host.readFile = (path) => files.get(path) ?? readFile(path)
  host.resolveModuleNameLiterals = (literals, importer) =>
    literals.map(({ text }) => {
      const resolve = (from: string) => ts.resolveModuleName(text, from, options, host)
      const own = resolve(importer)
      if (own.resolvedModule) return own
      const others = installed.map((folder) => resolve(join(folder, '../index.ts')))
      return others.find(({ resolvedModule }) => resolvedModule?.extension.startsWith('.d.')) ?? own
    })
  return ts.createProgram([...entryFiles.values(), ...files.keys()], options, host)
}
