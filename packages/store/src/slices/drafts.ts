import { enableMapSet, freeze, Immer, isDraft, isDraftable } from 'immer'
import { isDevelopment } from '../errors/misuse.ts'

// Our own instance, so that an app's settings for immer and ours do not affect each other.
let immer: Immer | undefined

/** Runs `recipe` on a draft of `state`, or on `state` itself if that is a draft or cannot be one. */
export function edit<State>(state: State, recipe: (draft: State) => unknown): State {
  if (isDraft(state) || !isDraftable(state)) {
    const result = recipe(state)
    return result === undefined ? state : (result as State)
  }
  if (!immer) {
    enableMapSet()
    immer = new Immer({ autoFreeze: isDevelopment() })
  }
  return immer.produce(state, recipe as (draft: unknown) => undefined)
}

export function freezeInDevelopment<State>(state: State): State {
  return isDevelopment() ? freeze(state, true) : state
}
