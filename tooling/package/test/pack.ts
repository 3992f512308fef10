// Packs the build once for all test files, into a folder outside the checkout.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export default function pack({ provide }) {
  const scratch = mkdtempSync(join(tmpdir(), 'millrace-package-'))
  const root = join(import.meta.dirname, '../../..')
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  // The last step of `npm run pack`. Unlike npm, pnpm drops `prepare`, which npm warns of as an install script.
  execFileSync('npx', ['--yes', packageManager, 'run', 'workspace:tarball', '--pack-destination', scratch], {
    cwd: root,
  })
  provide('scratch', scratch)
  return () => rm(scratch, { recursive: true, force: true })
}
