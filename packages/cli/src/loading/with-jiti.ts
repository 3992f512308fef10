import { pathToFileURL } from 'node:url'
import { createJiti } from 'jiti'
import { assetStub } from './assets.ts'
import type { Env } from './env.ts'
import { withAliases } from './tsconfig.ts'

/** An identifier, or a string in its place. */
interface Name {
  name?: string
  value?: string
}

const nameOf = (node: Name | undefined): string | undefined => node?.name ?? node?.value

/** The little of Babel's plugin interface that is used here. */
interface NodePath {
  node: {
    source?: { value: string } | null
    property?: Name
    specifiers?: { imported?: Name; local?: Name }[]
  }
  parentPath: NodePath
  replaceWithSourceString(source: string): void
}

/** Loads a module of TypeScript or JavaScript, with stubs for its assets. */
export function importWithJiti(file: string, root: string, env: Env): Promise<unknown> {
  return withAliases(file, (tsconfigPaths) => {
    const visitor = {
      // jiti itself would put `process.env` here, where `DEV` and `PROD` cannot be booleans.
      MetaProperty({ parentPath }: NodePath): void {
        if (nameOf(parentPath.node.property) === 'env')
          parentPath.replaceWithSourceString(JSON.stringify(env))
      },
      'ImportDeclaration|ExportNamedDeclaration|ExportAllDeclaration'(
        { node }: NodePath,
        { filename }: { filename: string },
      ): void {
        if (!node.source) return
        const resolve = (path: string): string | undefined =>
          jiti.esmResolve(path, { parentURL: pathToFileURL(filename), try: true })
        const names = node.specifiers?.flatMap(({ imported, local }) => nameOf(imported ?? local) ?? [])
        node.source.value = assetStub(node.source.value, root, resolve, names) ?? node.source.value
      },
    }
    const jiti = createJiti(file, {
      fsCache: false,
      interopDefault: false,
      jsx: true,
      tsconfigPaths,
      transformOptions: { babel: { plugins: [{ visitor }] } },
    })
    return jiti.import(file)
  })
}
