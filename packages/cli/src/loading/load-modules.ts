import { existsSync } from 'node:fs'
import { register } from 'node:module'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { stripVTControlCharacters } from 'node:util'
import { messageOf, note } from '../terminal.ts'
import { type Env, readEnv } from './env.ts'
import type { HookData } from './node-hooks.ts'
import { findProject, installedPackage } from './project.ts'
import { importWithJiti } from './with-jiti.ts'
import { withVite } from './with-vite.ts'

type Load = (file: string) => Promise<unknown>

const causeOf = (error: unknown): string => stripVTControlCharacters(messageOf(error))

function registerHooks(root: string, env: Env, module: string): void {
  const installed = installedPackage('millrace', join(module, '..'))
  const data: HookData = {
    root,
    env,
    appDist: installed && pathToFileURL(join(installed, 'dist/')).href,
    ownDist: new URL('../../../', import.meta.url).href,
  }
  register('./node-hooks.js', import.meta.url, { data })
}

/**
 * The default exports of the app's modules, of which the first is the store's. They are loaded by the app's own Vite
 * where there is one.
 */
export async function loadModules(
  paths: [string, ...string[]],
  mode: string | undefined,
): Promise<unknown[]> {
  const missing = paths.find((path) => !existsSync(path))
  if (missing !== undefined) throw new Error(`Cannot load ${missing}: there is no such file or folder.`)
  const files = new Map(paths.map((path) => [path, resolve(path)]))
  const store = resolve(paths[0])
  const { root, vite } = findProject(store)
  // As in `vite build --mode staging`. A dev server would call every mode development.
  if (mode && mode !== 'development') process.env.NODE_ENV ||= 'production'
  const env = readEnv(root, mode ?? 'development')
  registerHooks(root, env, store)

  async function loadAll(load: Load): Promise<unknown[]> {
    const exported: unknown[] = []
    for (const path of paths) {
      const module = await load(files.get(path) as string).catch((error: unknown) => {
        throw new Error(`Cannot load ${path}: ${causeOf(error)}`)
      })
      // CommonJS has its default export as the module itself.
      exported.push(Object(module).default ?? module)
    }
    return exported
  }

  const loadWithoutVite = (): Promise<unknown[]> => loadAll((file) => importWithJiti(file, root, env))
  if (!vite) return loadWithoutVite()
  try {
    return await withVite({ root, vite, mode }, loadAll)
  } catch (error) {
    // Vite loads no CommonJS source, and by default follows no alias of tsconfig.json.
    const exported = await loadWithoutVite().catch((second: unknown) => {
      const [withIt, without] = [causeOf(error), causeOf(second)]
      throw new Error(withIt === without ? withIt : `With Vite: ${withIt} | Without Vite: ${without}`)
    })
    note(`Vite failed, so its config and plugins are not used: ${causeOf(error)}`)
    return exported
  }
}
