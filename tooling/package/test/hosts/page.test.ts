import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { beforeAll, expect, it, onTestFinished } from 'vitest'
import { expected } from '../../hosts/tour.js'
import { installHost, scratch } from '../install.ts'

const firefox = [process.env.FIREFOX_PATH, 'firefox-esr', 'firefox'].find(
  (name) => name && !spawnSync(name, ['--version']).error,
)
if (!firefox && process.env.CI) throw new Error('No Firefox found.')
if (!firefox)
  process.stderr.write('No Firefox found. Put `firefox` on the PATH, or set FIREFOX_PATH. Skipping it.\n')

/** Every request but those to loopback, such as telemetry and updates, fails before it leaves the browser. */
const PREFERENCES = {
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'toolkit.telemetry.enabled': false,
}

let app
beforeAll(async () => {
  if (firefox) app = await installHost('page')
})

/** Opens the page in a new Firefox, and returns what the page posts back. */
async function visit(search) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1')
    if (pathname === '/report') server.emit('report', await json(request))
    if (!/\.(js|html)$/.test(pathname)) return response.end()
    response.setHeader('content-type', pathname.endsWith('.js') ? 'text/javascript' : 'text/html')
    response.end(readFileSync(join(app, pathname)))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const profile = mkdtempSync(join(scratch, 'firefox-'))
  const lines = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});`)
  writeFileSync(join(profile, 'user.js'), lines.join('\n'))
  const url = `http://127.0.0.1:${server.address().port}/index.html?${search}`
  const browser = spawn(firefox, ['--headless', '--no-remote', '--profile', profile, url], {
    stdio: 'ignore',
  })
  onTestFinished(async () => {
    browser.kill()
    await once(browser, 'exit')
    server.close()
  })
  return (await once(server, 'report', { signal: AbortSignal.timeout(120_000) }))[0]
}

it.runIf(firefox)('runs in Firefox with no bundler, and defines no global', async () => {
  expect(await visit('mode=production')).toEqual({ result: expected, added: [] })
})

it.runIf(firefox)('leaves a page’s own `process` alone', async () => {
  expect(await visit('mode=development&own=mine')).toEqual({ result: expected, added: [], process: 'mine' })
})
