import { once } from 'node:events'
import { WebSocketServer } from 'ws'

/** Stands in for the DevTools server and its monitor, on loopback. It speaks just enough of SocketCluster. */
export async function startRelay() {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 })
  await once(server, 'listening')
  const received = []
  const subscribed = new Promise((resolve) => {
    server.on('connection', (socket) => {
      socket.on('message', (text) => {
        const { event, data, cid } = JSON.parse(text)
        const answers = { '#handshake': { id: 'app', pingTimeout: 60_000 }, login: 'respond' }
        if (cid) socket.send(JSON.stringify({ rid: cid, data: answers[event] }))
        if (event === 'log') received.push(data)
        if (event === '#subscribe') resolve(socket)
      })
    })
  })
  return {
    port: server.address().port,
    received,
    async send(data) {
      const socket = await subscribed
      socket.send(JSON.stringify({ event: '#publish', data: { channel: 'respond', data } }))
    },
    async close() {
      // A client that is closed with a code from 4500 up does not connect again.
      for (const socket of server.clients) socket.close(4500)
      await new Promise((resolve) => server.close(resolve))
    },
  }
}
