import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'

const redisPath = process.env.REDIS_PATH || 'redis-server'

/** Whether the test can run. In CI it must. */
export function hasRedis() {
  if (!spawnSync(redisPath, ['--version']).error) return true
  const message = 'No Redis found. Put `redis-server` on the PATH, or set REDIS_PATH.'
  if (process.env.CI) throw new Error(message)
  process.stderr.write(`${message} Skipping the test with two servers.\n`)
  return false
}

async function freePort() {
  const probe = createServer()
  await once(probe.listen(0, '127.0.0.1'), 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')
  return port
}

/** A program on a free loopback port, which can be killed and started again. It ends with the test. */
async function startService(command, argumentsFor, readyText) {
  const port = await freePort()
  let child
  let closed
  const service = {
    port,
    start() {
      child = spawn(command, argumentsFor(port).map(String))
      closed = once(child, 'close')
      let output = ''
      return new Promise((resolve, reject) => {
        for (const stream of [child.stdout, child.stderr])
          stream.on('data', (chunk) => (output += chunk).includes(readyText) && resolve())
        closed.then(() => reject(new Error(output)))
      })
    },
    isRunning: () => child.exitCode === null && child.signalCode === null,
    pause: () => child.kill('SIGSTOP'),
    resume: () => child.kill('SIGCONT'),
    kill() {
      child.kill('SIGKILL')
      return closed
    },
  }
  onTestFinished(service.kill)
  await service.start()
  return service
}

export const startRedis = () =>
  startService(
    redisPath,
    (port) => ['--bind', '127.0.0.1', '--port', port, '--save', ''],
    'Ready to accept connections',
  )

export const startServer = (redis) =>
  startService(
    process.execPath,
    (port) => [join(import.meta.dirname, 'server.mjs'), port, redis.port],
    'Listening on 127.0.0.1',
  )
