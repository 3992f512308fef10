import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

const VITE_CONFIGS = ['js', 'mjs', 'ts', 'cjs', 'mts', 'cts'].map((extension) => `vite.config.${extension}`)

/** The app that a store module belongs to. */
export interface Project {
  root: string
  /** The folder of the app's Vite, if the app uses Vite and has it installed. */
  vite: string | undefined
}

function nearest(folder: string, test: (folder: string) => boolean): string | undefined {
  if (test(folder)) return folder
  return dirname(folder) === folder ? undefined : nearest(dirname(folder), test)
}

const hasManifest = (folder: string): boolean => existsSync(join(folder, 'package.json'))
const hasViteConfig = (folder: string): boolean => VITE_CONFIGS.some((name) => existsSync(join(folder, name)))

/** That Vite is installed is not enough, since vitest installs it in apps that another tool builds. */
const dependsOnVite = (folder: string): boolean =>
  hasManifest(folder) && /"vite"\s*:/.test(readFileSync(join(folder, 'package.json'), 'utf8'))

/** The folder of the package that code in `folder` gets under this name. */
export function installedPackage(name: string, folder: string): string | undefined {
  try {
    return dirname(createRequire(join(folder, 'index.js')).resolve(`${name}/package.json`))
  } catch {
    return undefined
  }
}

export function findProject(module: string): Project {
  // In a monorepo the module may be in a library, while the command runs in the app.
  const configured = nearest(dirname(module), hasViteConfig) ?? nearest(process.cwd(), hasViteConfig)
  const root = configured ?? nearest(dirname(module), hasManifest) ?? process.cwd()
  return { root, vite: configured || dependsOnVite(root) ? installedPackage('vite', root) : undefined }
}
