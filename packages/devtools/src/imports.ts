import { firstStateOf, lateSlicesIn, lostTypeWarning, sliceNotLoaded } from '@millrace/recording'
import { sliceStateIn, warn } from '@millrace/store'
import type { Store, StoreEnhancer } from 'redux'
import type { Lifted, LiftedAction } from './lifted.ts'

const lastStateOf = (history: Lifted): Record<string, unknown> => Object(history.computedStates.at(-1)?.state)

/** A slice whose actions the imported history has, and which no reducer has taken. */
function missingSlice(before: Lifted, imported: Lifted): string | undefined {
  const actions = imported.stagedActionIds
    .filter((id) => !imported.skippedActionIds.includes(id))
    .flatMap((id) => imported.actionsById[id]?.action ?? [])
  const [first, last] = [Object(imported.committedState), lastStateOf(imported)]
  // After a commit, or past `maxAge`, the action that added the slice is gone and its state is among the first.
  const isStuck = (name: string): boolean =>
    !Object.hasOwn(lastStateOf(before), name) &&
    sliceStateIn(last, name) === first[name] &&
    actions.some(({ type }) => `${type}`.startsWith(`${name}/`))
  return (
    [...lateSlicesIn(actions)].find((name) => !Object.hasOwn(last, name)) ?? Object.keys(first).find(isStuck)
  )
}

/**
 * Goes between the history engine and the kernel. It turns the collections of an imported file back into their stored
 * layout, and reports what an import has lost. Errors go to `report` if it is given, and else are thrown.
 */
export function handleImports(isSanitized: boolean, report?: (error: unknown) => void): StoreEnhancer {
  function importHistory(kernel: Store<Lifted>, action: LiftedAction): void {
    const file: Partial<Lifted> = Object(action.nextLiftedState)
    const before = kernel.getState()
    const committedState = firstStateOf(file)
    try {
      kernel.dispatch(
        committedState === undefined ? action : { ...action, nextLiftedState: { ...file, committedState } },
      )
    } finally {
      // Also if a reducer has thrown, which a Map that is now `{}` may well cause.
      const own = [before.computedStates[0]?.state, lastStateOf(before)]
      const warning = lostTypeWarning(own, [committedState, lastStateOf(kernel.getState())])
      if (warning) console.warn('%s', `Millrace: ${warning}`)
    }
    if (isSanitized && committedState !== undefined) warn('sanitized-import')
    const missing = missingSlice(before, kernel.getState())
    if (missing !== undefined) throw sliceNotLoaded(missing)
  }

  return (create) => (reducer, preloaded) => {
    const kernel = create(reducer, preloaded)
    return {
      ...kernel,
      dispatch(action) {
        const { type, nextLiftedState } = action as LiftedAction
        // The inspector loads histories with no computed states. It has read and checked them itself.
        const isFile = nextLiftedState && Object(nextLiftedState).computedStates?.length !== 0
        if (type !== 'IMPORT_STATE' || !isFile) return kernel.dispatch(action)
        try {
          importHistory(kernel as Store, action)
        } catch (error) {
          if (!report) throw error
          report(error)
        }
        return action
      },
    }
  }
}
