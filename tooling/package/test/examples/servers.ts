import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { stripVTControlCharacters } from 'node:util'
import { preview } from 'vite'
import { env, run } from '../install.ts'

/** Runs `npm run dev` on a free loopback port. */
export async function serveDevelopment(app) {
  // In a process group of its own, so that the server ends along with npm.
  const npm = spawn('npm', ['run', 'dev', '--', '--host', '127.0.0.1', '--port', '0'], {
    cwd: app,
    env,
    detached: true,
  })
  const closed = once(npm, 'close')
  let printed = ''
  npm.stderr.on('data', (text) => (printed += text))
  const url = await new Promise((resolve, reject) => {
    closed.then(() => reject(new Error(printed)), reject)
    npm.stdout.on('data', (text) => {
      printed += text
      const address = /http:\/\/127[\d.:]+\//.exec(stripVTControlCharacters(printed))
      if (address) resolve(address[0])
    })
  })
  return {
    url,
    async close() {
      process.kill(-npm.pid)
      await closed
    },
  }
}

/** Runs `npm run build`, which checks the types too, and serves the result. */
export async function serveProduction(app) {
  await run(app, 'npm', 'run', 'build')
  const server = await preview({ root: app, configFile: false, preview: { host: '127.0.0.1', port: 0 } })
  return { url: server.resolvedUrls.local[0], close: () => server.close() }
}
