// The monitor writes a lifted state as plain JSON, and nothing in the file says which string was a Date, or which `{}`
// a Map. Only a state of the page that still has one at the same place can tell.
import { isPlain } from '@millrace/store'
import { isObject } from './kinds.ts'
import { stepInto } from './paths.ts'
import { readable } from './readable.ts'

function lossOf(own: unknown, imported: unknown): [was: string, is: string] | undefined {
  if (own instanceof Date && typeof imported === 'string' && new Date(imported).toJSON() === imported)
    return ['Date', 'a string']
  if ((own instanceof Map || own instanceof Set) && isPlain(imported) && !Object.keys(imported).length)
    return [own instanceof Map ? 'Map' : 'Set', '{}']
}

function firstLoss(ownState: unknown, importedState: unknown): string | undefined {
  const seen = new Set<unknown>()
  const pairs: [own: unknown, imported: unknown, path: string][] = [[ownState, importedState, '']]
  // The loop also takes the pairs that it appends.
  for (const [own, imported, path] of pairs) {
    const loss = lossOf(own, imported)
    if (loss) return `${loss[1]} at ${path || 'its root'}, where this page has a ${loss[0]}`
    if (own === imported || !isObject(imported) || seen.has(imported)) continue
    seen.add(imported)
    const [ours, theirs] = [Object(readable(own)), Object(readable(imported))]
    for (const key of Object.keys(ours)) {
      if (isObject(ours[key]) && Object.hasOwn(theirs, key))
        pairs.push([ours[key], theirs[key], stepInto(path, Array.isArray(ours) ? Number(key) : key)])
    }
  }
}

/** A warning, if an imported state has what JSON makes of a Date, Map or Set that is in one of the page's own. */
export function lostTypeWarning(ownStates: unknown[], importedStates: unknown[]): string | undefined {
  const loss = ownStates.flatMap((own) => importedStates.map((state) => firstLoss(own, state))).find(Boolean)
  return (
    loss &&
    `The imported state has ${loss}. The file is plain JSON, which loses each Date, Map and Set. To keep them, export from a monitor that was open when the page loaded.`
  )
}
