import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join, resolve, sep } from 'node:path'
import { getRequestListener } from '@hono/node-server'
import { createServer as createVite } from 'vite'
import { type Column, DEMO_ACCOUNT } from '../protocol.ts'
import { ensureAccount } from './accounts.ts'
import { createApi } from './api.ts'
import { createCards } from './cards.ts'
import { openDatabase } from './database.ts'

const app = resolve(import.meta.dirname, '..')
const repository = resolve(app, '../..')
// By default Vite would serve the whole repository, the database included.
const served = [app, join(repository, 'dist'), join(repository, 'node_modules')]

const firstCards: [Column, string][] = [
  ['todo', 'Raise the latency, then move cards quickly'],
  ['todo', 'Open the inspector, and jump to an earlier action'],
  ['doing', 'Try the board'],
  ['done', 'Log in'],
]

/** With no PORT set, a busy default port gives way to a free one. */
async function listen(server: Server): Promise<number> {
  try {
    await once(server.listen(Number(process.env.PORT ?? 5173), '127.0.0.1'), 'listening')
  } catch (error) {
    if (process.env.PORT) throw error
    await once(server.listen(0, '127.0.0.1'), 'listening')
  }
  return (server.address() as AddressInfo).port
}

function databaseFile(): string {
  const file = resolve(repository, process.env.BOARD_DATABASE ?? '.data/board.db')
  const folder = served.find((path) => file.startsWith(path + sep))
  if (folder) throw new Error(`BOARD_DATABASE is in ${folder}, whose files are served. Put it elsewhere.`)
  return file
}

async function start(): Promise<void> {
  const db = openDatabase(databaseFile())
  if (await ensureAccount(db, DEMO_ACCOUNT)) {
    const cards = firstCards.map(([column, title], position) => ({
      id: randomUUID(),
      column,
      title,
      position,
    }))
    createCards(db, DEMO_ACCOUNT.name, cards)
  }

  const server = createServer()
  const vite = await createVite({
    root: app,
    logLevel: 'warn',
    server: {
      middlewareMode: true,
      hmr: { server },
      fs: { allow: served },
    },
  })
  const api = getRequestListener(createApi(db).fetch)
  server.on('request', (request, response) =>
    request.url?.startsWith('/api/') ? api(request, response) : vite.middlewares(request, response),
  )
  console.log(`\n  The board is at http://127.0.0.1:${await listen(server)}/\n`)
}

start().catch((error: Error) => {
  console.error(`The board could not start: ${error.message}`)
  process.exit(1)
})
