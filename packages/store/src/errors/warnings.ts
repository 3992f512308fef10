/** The text of each development warning: the culprit, what it did, and the fix. */
export const warnings = {
  'unknown-option': (owner: string, option: string, advice: string): string =>
    `${owner} ignores the option \`${option}\`. ${advice}`,
  'unsupported-form': (owner: string, form: string, fix: string): string =>
    `${owner} does not support ${form}. ${fix}`,
  'task-not-added': (type: string): string =>
    `"${type}" was dispatched, but nothing runs it: the store does not have this task. List it in \`effects\`, or call store.add({ effects: [task] }) first.`,
  'shared-type': (type: string, first: string, second: string): string =>
    `The action type "${type}" is defined twice: by ${first} and by ${second}. Whatever handles one will handle the other. Rename one, or import the same action creator in both places.`,
  'other-wrapper': (user: string, name: string): string =>
    `${user} was given another version of the slice "${name}" than the store: a wrapper such as optimistic, undoable or normalized is around only one of them. Give both the outermost slice.`,
  'records-not-persisted': (query: string, name: string): string =>
    `queryCache is persisted, but the slice "${name}" is not, so "${query}" will have lost its records after a reload. List that slice in \`persist\` too.`,
  'missed-action': (name: string, type: string): string =>
    `Effect "${name}" missed "${type}", because an error ended its stream of these actions. Catch the error on the inner stream: switchMap(() => request.pipe(catchError(…))).`,
  'cancel-without-key': (name: string): string =>
    `Task "${name}" has no \`key\` option, so cancel(key) cancelled nothing. Call cancel() to cancel all of its requests, or give the task a \`key\`.`,
  'cancel-wrong-key': (name: string, got: string, wanted: string): string =>
    `Task "${name}" cancelled nothing: cancel(key) got a key of type ${got}, and its requests have keys of type ${wanted}. Pass what its \`key\` option returns.`,
  'write-not-repeatable': (write: string, read: string): string =>
    `"${read}" may have taken back "${write}", which was confirmed while it loaded. The slice's case for the write gives another result each time, so it was not applied again. Make that case set values, rather than add or count.`,
  'keep-unknown': (name: string, known: string): string =>
    `resetStore was told to keep "${name}", which is no slice of this store, so "${known}" was reset. Pass the slice itself in \`keep\`.`,
  'reset-without-slices': (): string =>
    'resetStore cannot reset a store that runs a `reducer`. Create the store with `slices`, or make the reducer return its initial state when resetStore.match(action).',
  'large-for-monitor': (total: string): string =>
    `The Redux DevTools monitor is open, and is sent a collection of ${total} records with every action. If that is too slow, close the monitor and use inspector(), or leave the collection out with devtools({ stateSanitizer }).`,
  'sanitized-import': (): string =>
    'The imported file starts from a state as the monitor showed it, so it lacks whatever `stateSanitizer` hid. To get a whole file, export from a monitor that was open when the page loaded.',
  'mutated-state': (path: string, type: string): string =>
    `${path} was mutated in place, during or before "${type}", so no subscriber was notified. Change state only in a reducer, through its draft, and put copies in actions. If a library must write to this data, give its slice \`freeze: false\`.`,
  'mutated-instance': (path: string, kind: string, type: string): string =>
    `${path}, inside ${kind}, was mutated in place during or before "${type}", so no subscriber was notified. A reducer gets no draft of a class instance or a Date. Replace it with a new one, or store plain data.`,
  'reactive-state': (path: string, library: string, copy: string): string =>
    `${path} is a reactive object of ${library}, so editing it changes the state with no action. Put a deep copy in the action: ${copy}.`,
  'secret-not-maskable': (type: string, where: string, got: string): string =>
    `The secrets of "${type}" cannot be masked, because ${where} is ${got}. Put the secret in a field of a plain object, and name that field in \`secret\`.`,
  'secret-elsewhere': (type: string, field: string, path: string): string =>
    `"${type}" lists "${field}" as a secret, but its payload has that field at "${path}", where it is not masked. Write secret: ['${path}'].`,
  'secret-copied': (type: string, path: string): string =>
    `"${type}" holds a secret at ${path}, where it is not masked, so recordings and storage can get it. Leave it out of the action, or list that field in the action's \`secret\` option.`,
  'server-storage': (name: string): string =>
    `persist is off, because with no window the global ${name} is taken for one that a server's requests share. To use it anyway, pass an object whose methods call it.`,
  'plugin-not-added': (plugin: string, key: string): string =>
    `${plugin} "${key}" is in no store, so nothing is stored, and its \`ready\` does not resolve. List it in the \`plugins\` of createStore.`,
  'no-storage': (key: string): string =>
    `persist "${key}" has no storage, so nothing is saved. Its \`storage\` is undefined, as indexedDbStorage() is where there is no IndexedDB. In a test, pass () => localStorage. To save nothing on purpose, pass a storage that keeps its items in memory.`,
  'shared-key': (plugin: string, key: string): string =>
    `The store has two ${plugin} plugins with the key "${key}", so each takes the other's data and messages for its own. Give each its own \`key\`, or merge them into one.`,
  'outbox-task-unknown': (name: string, known: string): string =>
    `The outbox lists "${name}", which is no task, so the requests of "${known}" are not stored. Pass the task itself in \`tasks\`, or correct the name.`,
  'owner-without-reset': (type: string): string =>
    `After a 401, "${type}" changed the outbox's owner to another user with no resetStore, so that user can see the last user's data. Dispatch resetStore() before another user logs in.`,
}
