import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'

const STRING_OR_COMMENT = /("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[\s\S]*?\*\//g

const isFile = (path: string): boolean => !!statSync(path, { throwIfNoEntry: false })?.isFile()
const withoutComments = (path: string): string => readFileSync(path, 'utf8').replace(STRING_OR_COMMENT, '$1')
const hasAliases = (path: string): boolean => isFile(path) && /"paths"\s*:/.test(withoutComments(path))

/** In Vite's templates the nearest tsconfig.json has no aliases itself, but refers to a config that has. */
function referredConfig(folder: string): string | undefined {
  const nearest = join(folder, 'tsconfig.json')
  if (!isFile(nearest)) return dirname(folder) === folder ? undefined : referredConfig(dirname(folder))
  if (hasAliases(nearest)) return undefined
  const references = [...withoutComments(nearest).matchAll(/"path"\s*:\s*"([^"]+)"/g)]
  // A config in another folder belongs to another project.
  return references
    .map(([, path = '']) => resolve(folder, path))
    .find((path) => dirname(path) === folder && hasAliases(path))
}

/** Calls `load` with the folder in which the loader should start to look for the path aliases of `module`. */
export async function withAliases<Result>(
  module: string,
  load: (folder: string) => Promise<Result>,
): Promise<Result> {
  const referred = referredConfig(dirname(module))
  if (!referred) return load(dirname(module))
  // The loader follows no references and reads no config of another name, but it does follow `extends`.
  const folder = mkdtempSync(join(tmpdir(), 'millrace-'))
  try {
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ extends: referred }))
    return await load(folder)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
