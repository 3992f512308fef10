import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Plugin, UserConfig } from 'vite'

/**
 * Leaves only the part of the dev server that transforms modules. It edits the config after the app's own plugins,
 * because Vite's merging of configs would skip a null and append to a list.
 */
function loadOnly(cacheDir: string): Plugin {
  function handler(config: UserConfig): void {
    config.server = { ...config.server, middlewareMode: true, ws: false, hmr: false, watch: null, warmup: {} }
    // A dev server that is running must keep its own cache.
    config.cacheDir = cacheDir
    config.optimizeDeps = { noDiscovery: true, include: [] }
    // Vite would run a second copy of a linked Millrace, or of any with `noExternal: true`.
    const { external, noExternal } = config.ssr ?? {}
    if (external !== true || noExternal === true)
      config.ssr = { ...config.ssr, external: [...(Array.isArray(external) ? external : []), 'millrace'] }
  }
  return { name: 'millrace:load-only', enforce: 'post', config: { order: 'post', handler } }
}

/** Gives `use` a function that imports a module through the app's Vite, and closes Vite afterwards. */
export async function withVite<Result>(
  { root, vite, mode }: { root: string; vite: string; mode: string | undefined },
  use: (load: (file: string) => Promise<unknown>) => Promise<Result>,
): Promise<Result> {
  const entry = pathToFileURL(join(vite, 'dist/node/index.js'))
  const { createServer }: typeof import('vite') = await import(entry.href)
  const cacheDir = mkdtempSync(join(tmpdir(), 'millrace-'))
  const cwd = process.cwd()
  // Configs and plugins expect to run in the app's folder.
  process.chdir(root)
  try {
    const server = await createServer({ mode, logLevel: 'silent', plugins: [loadOnly(cacheDir)] })
    try {
      return await use((file) => server.ssrLoadModule(file))
    } finally {
      await server.close()
    }
  } finally {
    process.chdir(cwd)
    rmSync(cacheDir, { recursive: true, force: true })
  }
}
