import { ok, strictEqual } from 'node:assert'
import * as Y from 'yjs'
import { repeated } from '../harness/repeated.ts'
import { measure, report, type Timings, type Trial } from '../harness/worker.ts'
import { type Join, NETWORK, roomOf } from './clients.ts'

const ON_SCREEN = 50

function enter(join: Join, room: Uint8Array, onScreen: string[]) {
  const doc = new Y.Doc()
  Y.applyUpdate(doc, room, NETWORK)
  return join(doc, onScreen)
}

/** The users take turns to rename a card on screen. An edit ends when every user's subscriber has heard of it. */
function editing(join: Join, size: number, users: number, onUpdate: (bytes: number) => void): Trial {
  const room = roomOf(size)
  const onScreen = Array.from({ length: ON_SCREEN }, (_, at) => `c${(at * size) / ON_SCREEN}`)
  const clients = Array.from({ length: users }, () => enter(join, room, onScreen))
  // An observer of `update` makes Yjs encode each transaction, as it does under any provider.
  for (const from of clients)
    from.doc.on('update', (update, origin) => {
      if (origin === NETWORK) return
      onUpdate(update.length)
      for (const to of clients) if (to !== from) Y.applyUpdate(to.doc, update, NETWORK)
    })
  let edits = 0
  const lastId = (): string => onScreen[(edits * 7) % ON_SCREEN] as string
  return repeated(
    () => clients[++edits % users]?.rename(lastId(), `The title after edit ${edits}`),
    (steps) => {
      for (const client of clients) {
        strictEqual(client.renders, steps)
        strictEqual(client.titleOf(lastId()), `The title after edit ${edits}`)
      }
    },
  )
}

function joining(join: Join, size: number): Trial {
  const room = roomOf(size)
  return {
    operations: 1,
    run: () => enter(join, room, []).titleOf(`c${size - 1}`),
    check: (title) => strictEqual(title, `Card ${size - 1}`),
  }
}

export async function run(join: Join): Promise<void> {
  const bytes: Timings = {}
  const edit = (name: string, size: number, users: number): [string, Trial] => [
    name,
    editing(join, size, users, (sent) => {
      ok(sent > 0)
      bytes[`${name}Bytes`] = Math.max(bytes[`${name}Bytes`] ?? 0, sent)
    }),
  ]
  const trials = [
    edit('small', 1000, 2),
    edit('large', 100_000, 2),
    edit('crowd', 1000, 50),
    ['join', joining(join, 10_000)],
  ]
  const times = await measure(Object.fromEntries(trials))
  await report({ ...times, ...bytes, joinBytes: roomOf(10_000).length })
}
