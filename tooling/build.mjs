// Turns the workspace's packages into the one `millrace` package under dist/.
// It also runs as `prepare` in a git install, where only the root's dependencies exist.
import { rmSync } from 'node:fs'
import { buildBundles } from './build/bundles.mjs'
import { dist } from './build/entries.mjs'
import { buildModules } from './build/modules.mjs'

rmSync(dist, { recursive: true, force: true })
buildModules()
buildBundles()
