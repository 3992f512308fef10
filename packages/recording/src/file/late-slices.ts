import { ADDED, type UnknownAction } from '@millrace/store'

/** The names of the slices that these actions add to a store. */
export function lateSlicesIn(actions: readonly UnknownAction[]): Set<string> {
  const added = actions.filter(({ type }) => type === ADDED)
  return new Set(added.map(({ payload }) => Object(payload).name).filter((name) => typeof name === 'string'))
}

/** The error of an import into a page that lacks one of the recording's slices. */
export function sliceNotLoaded(name: string): Error {
  return new Error(
    `The recording has the slice ${JSON.stringify(name.slice(0, 80))}, which this page has not loaded. Open the part of the app that adds it, and import again.`,
  )
}
