declare const process: { env: { NODE_ENV?: string } }

const alternatives: Record<string, string> = {
  optimistic: 'An edit of a shared slice shows at once already, so dispatch a plain action.',
  undoable: 'To undo only this user’s changes, write shared(slice, { undo: true }).',
  persist:
    'To keep the room on the device, add a Yjs provider such as y-indexeddb. To store local fields, move them to a slice of their own.',
  shared: 'Give all the options to one call of shared.',
}

/** The development text of each error: the culprit, what it did, and the fix. */
const messages = {
  'cannot-combine': (name: string, feature: string): string =>
    `The shared slice "${name}" cannot also be given to ${feature}. ${alternatives[feature]}`,
  'not-shared': (name: string): string =>
    `The slice "${name}" is not shared. Give what shared(slice) returns to both createStore and syncWithYjs.`,
  'not-a-doc': (): string =>
    'syncWithYjs got something other than a Y.Doc as its document. If it is one, the app has loaded two copies of yjs: keep one.',
  'destroyed-doc': (): string =>
    'syncWithYjs got a document that has been destroyed, so edits would reach no one. Make a new Y.Doc.',
  'sync-in-use': (): string => 'This plugin belongs to another store. Call syncWithYjs for each.',
  'no-room': (): string =>
    'The store is in no room, so the change to shared state was taken back. Call setDoc(doc) first.',
  'newer-room': (): string =>
    'A later release of Millrace has written to this room. This release reads layout 1, and refuses edits. Upgrade Millrace.',
  'not-json': (path: string): string =>
    `The value at ${path} cannot be shared. Use strings, finite numbers, booleans, null, arrays and plain objects, at most 64 levels deep, with no key named __proto__ or constructor.`,
  invalid: (path: string): string =>
    `The value at ${path} did not pass the slice’s \`validate\`, \`validateField\` or \`sortComparer\`, or is not a record of the collection: a plain object that is stored under its own id.`,
  'bad-room-data': (path: string): string =>
    `The room holds malformed data at ${path}. It is left out of the store, and stays in the room.`,
}

type Messages = typeof messages

/** As with the store's own errors, production bundles lose the long texts and keep the code and the names. */
export function syncError<Code extends keyof Messages>(
  code: Code,
  culprits: Parameters<Messages[Code]>,
  cause?: unknown,
): Error {
  let message = `Millrace: ${code} (${culprits.join(', ')})`
  try {
    if (process.env.NODE_ENV !== 'production') {
      message = (messages[code] as (...culprits: string[]) => string)(...culprits)
      if (cause instanceof Error) message += `\n${cause.message}`
    }
  } catch {}
  return new Error(message, { cause })
}

/** A path holds other users' text, so it is cut short and its control characters are escaped. */
export const pathError = (
  code: 'not-json' | 'invalid' | 'bad-room-data',
  path: string,
  cause?: unknown,
): Error => syncError(code, [JSON.stringify(path.slice(0, 200))], cause)
