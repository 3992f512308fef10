import { pathToFileURL } from 'node:url'
import { createJiti } from 'jiti'
import { assetStub } from './assets.ts'
import type { Env } from './env.ts'
import { withAliases } from './tsconfig.ts'

/** The little of Babel's plugin interface that is used here. */
interface NodePath {
  node: { source?: { value: string } | null; property?: { name?: string } }
  parentPath: NodePath
  replaceWithSourceString(source: string): void
}

/** Loads a module of TypeScript or JavaScript, with stubs for its assets. */
export function importWithJiti(file: string, root: string, env: Env): Promise<unknown> {
  return withAliases(file, (tsconfigPaths) => {
    const visitor = {
      // jiti itself would put `process.env` here, where `DEV` and `PROD` cannot be booleans.
      MetaProperty({ parentPath }: NodePath): void {
        if (parentPath.node.property?.name === 'env') parentPath.replaceWithSourceString(JSON.stringify(env))
      },
      'ImportDeclaration|ExportNamedDeclaration'(
        { node }: NodePath,
        { filename }: { filename: string },
      ): void {
        if (!node.source) return
        const resolve = (path: string): string | undefined =>
          jiti.esmResolve(path, { parentURL: pathToFileURL(filename), try: true })
        node.source.value = assetStub(node.source.value, root, resolve) ?? node.source.value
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
