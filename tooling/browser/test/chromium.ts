import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'
import { openMonitor, unpackExtension } from './extension.ts'

const executablePath =
  process.env.CHROMIUM_PATH ||
  ['chromium', 'chromium-browser']
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync)

/** Whether browser tests can run. In CI they must. */
export function hasChromium() {
  if (executablePath) return true
  const message = 'No Chromium found. Put `chromium` on the PATH, or set CHROMIUM_PATH.'
  if (process.env.CI) throw new Error(message)
  process.stderr.write(`${message} Skipping the browser tests.\n`)
  return false
}

/** Chromium with a new profile, and with the Redux DevTools extension if asked. */
export async function launch({ extension = false, backForwardCache = false } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'millrace-browser-'))
  const unpacked = extension && unpackExtension(join(folder, 'extension'))
  const context = await chromium.launchPersistentContext(join(folder, 'profile'), {
    executablePath,
    headless: true,
    viewport: { width: 1280, height: 800 },
    ignoreDefaultArgs: [
      '--disable-extensions',
      ...(backForwardCache ? ['--disable-back-forward-cache'] : []),
    ],
    args: [
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      ...(unpacked ? [`--load-extension=${unpacked}`, `--disable-extensions-except=${unpacked}`] : []),
    ],
  })
  context.setDefaultTimeout(20_000)
  // The extension's scripts reach only pages that are opened after it has started.
  const worker = extension && (context.serviceWorkers()[0] ?? (await context.waitForEvent('serviceworker')))
  return {
    context,
    openMonitor: () => openMonitor(context, worker),
    async close() {
      await context.close()
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
    },
  }
}
