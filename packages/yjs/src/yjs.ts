// The one import of values from Yjs, since bundlers repeat the statement for each file that has one.
export { Doc, Map as YMap, UndoManager } from 'yjs'
