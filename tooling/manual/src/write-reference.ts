// Writes docs/reference from the built package. `npm run reference` builds first.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readApi } from './read-api.ts'
import { referenceFolder, renderReference } from './render-reference.ts'

const pages = renderReference(readApi())
rmSync(referenceFolder, { recursive: true, force: true })
mkdirSync(referenceFolder)
for (const [name, text] of pages) writeFileSync(join(referenceFolder, name), text)
