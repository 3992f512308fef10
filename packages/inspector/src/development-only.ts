import type { Plugin } from '@millrace/store'
import { type InspectorOptions, stagingInspector } from './plugin.ts'

declare const process: { env: { NODE_ENV?: string } }

/**
 * Adds a panel to the page, with the store's actions, its tasks over time, and time travel. In production it
 * does nothing, and bundlers drop all of its code.
 * @example createStore({ slices, plugins: [inspector()] })
 */
export function inspector(options?: InspectorOptions): Plugin {
  try {
    // Inline, and not the store's `isDevelopment`, so that a bundler can drop the inspector as dead code.
    if (process.env.NODE_ENV !== 'production') return stagingInspector(options)
  } catch {}
  return { name: 'inspector', connect: () => ({}) }
}
