/** The development text of each error: the culprit, what it did, and the fix. */
export const messages = {
  'not-an-action': (got: string): string =>
    `dispatch got ${got} instead of an action. Pass a plain object with a string \`type\`.`,
  'uncalled-creator': (type: string): string =>
    `Got the action creator "${type}" instead of an action. Call it: dispatch(creator()).`,
  'dispatch-in-reducer': (type: string): string =>
    `A reducer dispatched while it handled "${type}". Reducers only compute state: dispatch from an effect.`,
  'dispatch-in-setup': (): string =>
    'A middleware, enhancer or plugin used the store while it was being created. Wait for the first action, or use a plugin’s onStart.',
  'slices-or-reducer': (): string => 'createStore needs either `slices` or `reducer`, and not both.',
  'not-a-reducer': (got: string): string =>
    `Got ${got} instead of a reducer. Pass a function, or give createStore a list of \`slices\`.`,
  'not-a-slice': (got: string): string =>
    `Got ${got} instead of a slice. Pass what createSlice returns; if it is undefined, look for a circular import.`,
  'unnamed-slice': (got: string): string =>
    `createSlice got ${got} as its \`name\`. Give it a non-empty string.`,
  'duplicate-slice': (name: string): string =>
    `Two slices are named "${name}". Rename one, or for hot reload call add({ slices, replace: true }).`,
  'no-slices': (name: string): string =>
    `Cannot add the slice "${name}" to a store that runs a \`reducer\`. Create the store with \`slices\`, or use replaceReducer.`,
  'undefined-state': (name: string, type: string): string =>
    `Slice "${name}" gave undefined for "${type}". Return the state; use null for "nothing".`,
  'async-reducer': (name: string, type: string): string =>
    `Slice "${name}" returned a promise for "${type}". Reducers are synchronous: move the work to a task.`,
  'duplicate-case': (name: string, type: string): string =>
    `Slice "${name}" has two cases for "${type}". Merge them into one.`,
  'not-a-type': (owner: string, got: string): string =>
    `"${owner}" got ${got} where it needs an action creator or a type. If it is undefined, look for a circular import.`,
  'not-a-selector': (got: string): string =>
    `Got ${got} instead of a selector. Pass a function of the state; if it is undefined, look for a circular import.`,
  'bad-selector-arguments': (first: string, second: string): string =>
    `createSelector got ${first} and ${second}. Pass the input selectors, then the function that combines their values.`,
  'not-a-matcher': (got: string): string =>
    `Got ${got} instead of a matcher. Pass an action creator, or a function that tests an action.`,
  'bad-keep': (got: string): string =>
    `resetStore got ${got} in \`keep\`. Pass a list of slices, or of their names.`,
  'effect-died': (name: string): string =>
    `Effect "${name}" caught an error and then completed, so it will handle no more actions.\nMove catchError to the inner stream: switchMap(() => request.pipe(catchError(…))).`,
  'not-a-key': (got: string): string =>
    `selectPath got ${got} as a key. Pass the keys one by one: selectPath(parent, 'a', 'b').`,
  'no-id': (record: string, id: string): string =>
    `A collection got ${record} as a record, and its id is ${id}. Give it a string or a number as \`id\`, or pass \`selectId\` to createCollection.`,
  'not-an-id': (got: string): string =>
    `A collection got ${got} instead of an id. Pass a string or a number.`,
  'not-a-list': (got: string): string => `A collection got ${got} instead of a list. Pass an array.`,
  'no-changes': (got: string): string => `A collection got ${got} as an update. Pass { id, changes }.`,
  'not-editable': (got: string): string =>
    `editOne or editAll found ${got}, which cannot be a draft. Store plain objects, or replace the record with setOne.`,
  'not-a-collection': (got: string): string =>
    `Got ${got} instead of a collection’s state. Pass the object that getInitialState made, not a part or a parent of it.`,
  'unknown-layout': (layout: string): string =>
    `This collection is in layout ${layout}, and this release reads layout 1. Upgrade Millrace.`,
  'reserved-field': (): string =>
    'getInitialState got a field named `collection`, which is where the records go. Rename it.',
  'not-a-view-source': (owner: string, got: string): string =>
    `${owner} got ${got} as its source. Pass a view, or all of a collection’s selectors: table.getSelectors(slice.selectSlice).`,
  'bad-view-option': (owner: string, option: string, wanted: string, got: string): string =>
    `${owner} got ${got} as \`${option}\`. It must be ${wanted}.`,
  'not-a-group-key': (got: string): string =>
    `createGroups got ${got} as the key of a group. Use a string, a number, a boolean, null or undefined.`,
  'not-an-index': (got: string): string =>
    `selectRange got ${got} as an index. Pass two numbers: selectRange(start, end).`,
  'not-an-object-state': (layer: string, name: string, got: string): string =>
    `${layer} needs the state of the slice "${name}" to be a plain object, and it is ${got}. Put it in one: { items }.`,
  'bad-undo-limit': (name: string): string =>
    `undoable got a bad \`limit\` for "${name}". It must be 1 or more.`,
  'optimistic-twice': (name: string): string =>
    `The slice "${name}" is already optimistic. Give all of its cases to one call of optimistic.`,
  'undo-outside': (name: string): string =>
    `The slice "${name}" is already optimistic or undoable. For both, write optimistic(undoable(slice), …).`,
  'not-a-listener': (got: string): string => `subscribe got ${got} instead of a listener. Pass a function.`,
  'not-an-effect': (got: string): string =>
    `Got ${got} in \`effects\`. Pass what createEffect or createTask returns.`,
  'duplicate-effect': (name: string): string => `Two effects or tasks are named "${name}". Rename one.`,
  'not-a-stream': (name: string, got: string): string =>
    `Effect "${name}" returned ${got} instead of a stream. Return an observable, such as on(…).pipe(…).`,
  'bad-output': (name: string, got: string): string =>
    `Effect "${name}" emitted ${got} instead of an action.\nReturn an action, or pass { dispatch: false } to createEffect.`,
  'endless-loop': (cycle: string): string =>
    `Stopped an endless loop of actions: ${cycle}. Make one of these stop answering, for example with a filter. An effect that only has side effects needs { dispatch: false }.`,
  'not-a-plugin': (got: string): string =>
    `Got ${got} in \`plugins\`. Call the plugin’s function, as in plugins: [devtools()].`,
  'devtools-enhancer': (): string =>
    'Redux DevTools is among the `enhancers`, where it would hide actions from effects. Use plugins: [devtools()].',
  'unknown-task': (name: string): string =>
    `The store has no task "${name}". List it in \`effects\`, or call store.add({ effects: [task] }) first.`,
  'bad-task-option': (name: string, option: string, wanted: string): string =>
    `Task "${name}" has a bad \`${option}\`. It must be ${wanted}.`,
  'bad-outbox-option': (option: string): string =>
    `outbox has a bad \`${option}\`. It takes a non-empty string as key, a list of tasks or of their names as tasks, a function of the state as owner, and { when?: function, delay?: function or milliseconds } as retry.`,
  'secret-in-outbox': (type: string): string =>
    `outbox: the task "${type}" has \`secret\`, and a secret must not be stored. Take it out of \`tasks\`.`,
  'not-a-task': (got: string): string =>
    `createTaskStatus got ${got}. Pass what createTask returns; if it is undefined, look for a circular import.`,
  'bad-status-key': (name: string, got: string): string =>
    `The status of "${name}" got ${got} as a key. Give createTaskStatus a \`key\` that returns a string or a number.`,
  'bad-query-argument': (name: string, got: string): string =>
    `Query "${name}" got ${got} in its argument, which cannot be compared by value. Use primitives, Dates, arrays and plain objects, with no cycle.`,
  'no-query-slice': (name: string, slice: string): string =>
    `Query "${name}" needs the slice ${slice}, which the store does not have. List it in \`slices\`.`,
  'bad-records': (name: string): string =>
    `Query "${name}" has a bad \`records\`. Pass what normalized(slice, { collection }) returns, or such slices by the answer’s fields: { items: posts }.`,
  'bad-normalized': (name: string): string =>
    `normalized cannot wrap "${name}". Write normalized(slice, { collection }) with what createCollection returns, and put optimistic or undoable around that.`,
  'bad-query-record': (name: string, slice: string, got: string): string =>
    `Query "${name}" got ${got} as a record for "${slice}", and it has no id. If the records are in a field of the answer, name that field: records: { items: slice }.`,
  'secret-missing': (name: string, field: string): string =>
    `Task "${name}" got the mask in place of its secret "${field}". A masked request cannot run again: send a new one.`,
  'not-settled': (milliseconds: string, pending: string): string =>
    `The store did not settle in ${milliseconds} ms. Still pending: ${pending}. Mark a task that never ends as \`background\`.`,
}
