import { ADDED, type UnknownAction } from '@millrace/store'

/** The names of the slices that these actions add to a store. */
export function lateSlicesIn(actions: readonly UnknownAction[]): Set<string> {
  const added = actions.filter(({ type }) => type === ADDED)
  return new Set(added.map(({ payload }) => Object(payload).name).filter((name) => typeof name === 'string'))
}
