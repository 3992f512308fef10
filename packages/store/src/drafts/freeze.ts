import './process-for-immer.ts'
import { freeze, isDraft, isDraftable } from 'immer'
import { reactiveLibraryOf } from './reactive.ts'

declare const process: { env: { NODE_ENV?: string } }

/** The states of slices that have `freeze: false`. Nothing in them is frozen, or checked for mutations. */
export const leftMutable: WeakSet<object> = /* @__PURE__ */ new WeakSet()

/** False while the code of such a slice runs, since the collections that it calls do not know their slice. */
let isFreezing = true

/** Stops at whatever is frozen already, so it costs what has changed. Freezing a form would break the form. */
function deepFreeze(root: unknown): void {
  const stack = [root]
  while (stack.length) {
    const value = stack.pop() as object
    if (Object.isFrozen(value) || isDraft(value) || !isDraftable(value)) continue
    if (leftMutable.has(value) || reactiveLibraryOf(value)) continue
    freeze(value)
    const isIterable = Array.isArray(value) || value instanceof Map || value instanceof Set
    for (const item of isIterable ? value.values() : Object.values(value)) {
      if (typeof item === 'object' && !Object.isFrozen(item)) stack.push(item)
    }
  }
}

export function freezeInDevelopment<State>(state: State): State {
  try {
    if (process.env.NODE_ENV !== 'production' && isFreezing) deepFreeze(state)
  } catch {}
  return state
}

/** `make`, changed so that the state which it returns is not frozen if `freezes` is false. */
export function freezingIf<Make extends (...args: never[]) => unknown>(
  freezes: boolean | undefined,
  make: Make,
): Make {
  try {
    if (process.env.NODE_ENV !== 'production' && freezes === false) {
      return ((...args) => {
        const outer = isFreezing
        isFreezing = false
        try {
          const state = make(...args)
          if (state && typeof state === 'object') leftMutable.add(state)
          return state
        } finally {
          isFreezing = outer
        }
      }) as Make
    }
  } catch {}
  return make
}

/** Freezes a state that the slice's own code has not made, unless the slice has `freeze: false`. */
export function freezeFor<State>(slice: { freeze?: boolean | undefined } | undefined, state: State): State {
  try {
    if (process.env.NODE_ENV !== 'production') freezingIf(slice?.freeze, freezeInDevelopment)(state)
  } catch {}
  return state
}
