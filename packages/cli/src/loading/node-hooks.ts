// Module hooks for what Node imports by itself: packages, and without Vite, the app's plain JavaScript.
import { createRequire, type InitializeHook, type LoadHook, type ResolveHook } from 'node:module'
import { pathToFileURL } from 'node:url'
import { assetStub } from './assets.ts'
import type { Env } from './env.ts'

export interface HookData {
  root: string
  env: Env
  /** The URLs of the `dist` folders of the app's Millrace, and of the Millrace that runs this command. */
  appDist: string | undefined
  ownDist: string
}

let data: HookData

export const initialize: InitializeHook<HookData> = (given) => {
  data = given
}

function locate(path: string, parentURL = ''): string | undefined {
  if (/^(\.|file:)/.test(path)) return new URL(path, parentURL).href
  try {
    return pathToFileURL(createRequire(parentURL).resolve(path)).href
  } catch {
    // An alias, or a file of the public folder.
    return undefined
  }
}

export const resolve: ResolveHook = async (specifier, context, next) => {
  const { root, appDist, ownDist } = data
  const stub = assetStub(specifier, root, (path) => locate(path, context.parentURL))
  if (stub) return { url: stub, shortCircuit: true }

  const resolved = await next(specifier, context)
  // Slices and the store that replays them share module state, so there must be one copy of Millrace.
  const isAppCopy = appDist && resolved.url.startsWith(appDist)
  return isAppCopy ? { ...resolved, url: ownDist + resolved.url.slice(appDist.length) } : resolved
}

export const load: LoadHook = async (url, context, next) => {
  const loaded = await next(url, context)
  if (loaded.format !== 'module' || url.includes('/node_modules/')) return loaded
  const source = typeof loaded.source === 'string' ? loaded.source : new TextDecoder().decode(loaded.source)
  if (!source.includes('import.meta.env')) return loaded
  // On the first line of code, so that the line numbers in errors stay right.
  const assignment = `import.meta.env = ${JSON.stringify(data.env)};`
  return { ...loaded, source: source.replace(/^(#!.*\r?\n)?/, (hashbang) => hashbang + assignment) }
}
