// One Hocuspocus server of a cluster, set up as the guide shows. It keeps its rooms in memory only.
import { Redis } from '@hocuspocus/extension-redis'
import { Server } from '@hocuspocus/server'

const [port, redisPort] = process.argv.slice(2).map(Number)
const redis = new Redis({ host: '127.0.0.1', port: redisPort, options: { maxRetriesPerRequest: null } })
const server = new Server({ address: '127.0.0.1', port, quiet: true, extensions: [redis] })

// Redis keeps no message for a server that is away, so each server asks the others for news when it is back.
redis.sub.on('ready', () => {
  for (const [documentName, document] of server.hocuspocus.documents)
    redis.onChange({ documentName, document })
})
for (const connection of [redis.pub, redis.sub]) connection.on('error', () => {})

await server.listen()
console.log(`Listening on ${server.address.address}`)
