import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Hocuspocus } from '@hocuspocus/server'
import * as Y from 'yjs'
import { isRoomName } from '../src/room-name.ts'

/** A Yjs server that keeps each room in a file. It knows nothing of Millrace. */
export function createRooms(folder: string): Hocuspocus {
  mkdirSync(folder, { recursive: true })
  const fileOf = (room: string): string => join(folder, `${room}.yjs`)

  return new Hocuspocus({
    debounce: 200,
    maxDebounce: 1000,
    // A real app would also check here that the user may enter the room.
    async onAuthenticate({ documentName }) {
      if (!isRoomName(documentName)) throw new Error('Not the name of a room.')
    },
    async onLoadDocument({ documentName, document }) {
      if (existsSync(fileOf(documentName))) Y.applyUpdate(document, readFileSync(fileOf(documentName)))
    },
    async onStoreDocument({ documentName, document }) {
      // In two steps, so that a crash leaves the last whole file.
      writeFileSync(`${fileOf(documentName)}.new`, Y.encodeStateAsUpdate(document))
      renameSync(`${fileOf(documentName)}.new`, fileOf(documentName))
    },
  })
}
