import { setTimeout as sleep } from 'node:timers/promises'
import { HocuspocusProvider, HocuspocusProviderWebsocket } from '@hocuspocus/provider'
import { expect, it, onTestFinished } from 'vitest'
import WebSocket from 'ws'
import { createClient } from '../test/app.ts'
import { hasRedis, startRedis, startServer } from '../test/cluster.ts'

const eventually = (read) => expect.poll(read, { timeout: 45_000, interval: 100 })

function join(server) {
  const client = createClient()
  const websocketProvider = new HocuspocusProviderWebsocket({
    url: `ws://127.0.0.1:${server.port}`,
    WebSocketPolyfill: WebSocket,
    delay: 100,
    minDelay: 100,
    maxDelay: 500,
  })
  const provider = new HocuspocusProvider({ websocketProvider, name: 'room', document: client.doc })
  provider.attach()
  onTestFinished(() => {
    provider.destroy()
    websocketProvider.destroy()
  })
  return { ...client, provider }
}

it.runIf(hasRedis())(
  '20 clients on two servers lose no edit through a killed server and a restart of Redis',
  { tags: ['slow'], timeout: 240_000 },
  async () => {
    const redis = await startRedis()
    const servers = await Promise.all([startServer(redis), startServer(redis)])
    const clients = Array.from({ length: 20 }, (_, user) => join(servers[user % 2]))
    const [onFirst, onSecond] = [0, 1].map((side) => clients.filter((_, user) => user % 2 === side))

    // Kept apart from Yjs: all that the users have done, by id.
    const expected = { common: { id: 'common' } }
    const shownBy = ({ cards }) => Object.fromEntries(cards().map((card) => [card.id, card]))
    const converged = () => eventually(() => clients.map(shownBy)).toEqual(clients.map(() => expected))
    const sees = (group, id) => group.map((client) => id in shownBy(client))
    let round = 0

    /** In each round, every user adds a card, edits the common card, and removes a card of an earlier round. */
    async function work(rounds) {
      for (const last = round + rounds; round < last; await sleep(20)) {
        round++
        for (const [user, { send, edit }] of clients.entries()) {
          const card = { id: `${user}-${round}`, position: round }
          send('added', card)
          expected[card.id] = card
          edit('common', { [`user${user}`]: round })
          expected.common[`user${user}`] = round
          if (round % 3) continue
          send('removed', `${user}-${round - 2}`)
          delete expected[`${user}-${round - 2}`]
        }
      }
    }

    clients[0].send('added', { id: 'common' })
    await converged()
    await work(3)
    await converged()

    // The server dies with edits in flight. Its clients go on offline, and it comes back with empty memory.
    await Promise.all([work(4), sleep(30).then(servers[0].kill)])
    await work(2)
    await eventually(() => sees(onSecond, `1-${round}`)).not.toContain(false)
    expect(sees(onSecond, `0-${round}`)).not.toContain(true)
    await Promise.all([servers[0].start(), work(3)])
    await converged()

    // Each half of the room goes on alone. No edit follows the restart, so none can prompt the servers to sync.
    await Promise.all([work(4), sleep(30).then(redis.kill)])
    await work(2)
    await eventually(() => [...sees(onFirst, `0-${round}`), ...sees(onSecond, `1-${round}`)]).not.toContain(
      false,
    )
    expect([...sees(onFirst, `1-${round}`), ...sees(onSecond, `0-${round}`)]).not.toContain(true)
    await redis.start()
    await converged()

    // One server announces an edit before the other is back on Redis, so that message reaches no one.
    servers[1].pause()
    await redis.kill()
    clients[0].edit('common', { missed: true })
    expected.common.missed = true
    await redis.start()
    // The Redis client tries again at least every two seconds.
    await sleep(3000)
    servers[1].resume()
    await converged()

    clients.push(join(servers[0]), join(servers[1]))
    await converged()
    expect(Object.keys(expected)).toHaveLength(1 + 20 * 12)
    expect([clients.flatMap(({ errors }) => errors), servers.map((server) => server.isRunning())]).toEqual([
      [],
      [true, true],
    ])
  },
)
