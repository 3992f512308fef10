import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join, resolve } from 'node:path'
import { createServer as createVite } from 'vite'
import { WebSocketServer } from 'ws'
import { createRooms } from './rooms.ts'

const app = resolve(import.meta.dirname, '..')
const repository = resolve(app, '../..')

/** Passes the sockets of `/sync` to Hocuspocus. Vite takes its own, for hot reload. */
function serveRooms(server: Server, origin: string): void {
  const rooms = createRooms(resolve(repository, process.env.RETRO_DATA ?? '.data/retro'))
  const sockets = new WebSocketServer({ noServer: true, maxPayload: 5_000_000 })
  const ownOrigins = [origin, origin.replace('127.0.0.1', 'localhost')]
  server.on('upgrade', (request, stream, head) => {
    if (request.url !== '/sync') return
    // A browser lets any site open a socket to this machine.
    if (!ownOrigins.includes(`${request.headers.origin}`)) return void stream.destroy()
    sockets.handleUpgrade(request, stream, head, (socket) => {
      const connection = rooms.handleConnection(socket, new Request(`${origin}/sync`))
      socket.on('message', (data: Buffer) => connection.handleMessage(new Uint8Array(data)))
      socket.on('close', (code, reason) => connection.handleClose({ code, reason: `${reason}` }))
      socket.on('error', ({ message }) => console.error(`A socket failed: ${message}`))
    })
  })
}

async function start(): Promise<void> {
  const server = createServer()
  const allow = [app, join(repository, 'dist'), join(repository, 'node_modules')]
  const vite = await createVite({
    root: app,
    logLevel: 'warn',
    server: { middlewareMode: true, hmr: { server }, fs: { allow } },
  })
  server.on('request', vite.middlewares)
  await once(server.listen(Number(process.env.PORT ?? 0), '127.0.0.1'), 'listening')
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  serveRooms(server, origin)
  console.log(`\n  The retro is at ${origin}/ - open it in two windows.\n`)
}

start().catch((error: Error) => {
  console.error(`The retro could not start: ${error.message}`)
  process.exit(1)
})
