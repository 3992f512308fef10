import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'

/** Runs the real server in a process of its own, as `npm start` does. */
export async function startServer(database, port = 0) {
  const child = spawn(process.execPath, ['--import', 'tsx', 'server/main.ts'], {
    cwd: fileURLToPath(new URL('..', import.meta.url)),
    env: {
      ...process.env,
      NODE_ENV: 'development',
      BOARD_DATABASE: database,
      PORT: `${port}`,
      BOARD_SEED: '1',
    },
  })
  const closed = once(child, 'close')
  let output = ''
  const url = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk
        const address = output.match(/The board is at (\S+)/)?.[1]
        if (address) resolve(address)
      })
    }
    closed.then(() => reject(new Error(output)))
  })
  return {
    url,
    kill() {
      child.kill('SIGKILL')
      return closed
    },
  }
}
