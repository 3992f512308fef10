// Packs the build once for all test files, into a folder outside the checkout.
import { execFileSync } from 'node:child_process'
import { mkdtempSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export default function pack({ provide }) {
  const scratch = mkdtempSync(join(tmpdir(), 'millrace-package-'))
  execFileSync('npm', ['pack', '--silent', '--ignore-scripts', '--pack-destination', scratch], {
    cwd: join(import.meta.dirname, '../../..'),
  })
  provide('scratch', scratch)
  return () => rm(scratch, { recursive: true, force: true })
}
