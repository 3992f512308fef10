// Development checks for habits from other libraries. In production each function is empty.
import { isCreator } from '../actions/action.ts'
import { checkOptions } from '../errors/check-options.ts'
import { describe } from '../errors/usage-error.ts'
import { warn } from '../errors/warn.ts'

declare const process: { env: { NODE_ENV?: string } }

/** How V8, Firefox, Safari and immer word a write to a frozen object. */
const FROZEN_WRITE = /read.?only|not extensible|cannot delete property|non-configurable|has been frozen/i

export function checkSliceOptions(options: {
  name: string
  reducers?: unknown
  extraReducers?: unknown
}): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      const { name, reducers, extraReducers } = options
      const unsupported = (form: string, fix: string): void =>
        warn('unsupported-form', `createSlice "${name}"`, form, fix)
      checkOptions('createSlice', options, name)
      if (typeof reducers === 'function') {
        unsupported(
          'a callback as `reducers`',
          'Pass an object of case reducers, and use createTask for thunks.',
        )
      }
      if (extraReducers && typeof extraReducers !== 'function') {
        unsupported('an object as `extraReducers`', 'Pass a function: (builder) => builder.addCase(…).')
      }
      for (const [key, definition] of Object.entries(Object(reducers))) {
        const { reducer, prepare } = Object(definition)
        if (typeof definition === 'function' || (reducer && prepare)) continue
        unsupported(
          `${describe(definition)} as the reducer "${key}"`,
          'Pass a function, or { prepare, reducer }.',
        )
      }
    }
  } catch {}
}

export function checkCase(name: string, handler: unknown): void {
  try {
    if (process.env.NODE_ENV !== 'production' && (isCreator(handler) || typeof handler !== 'function')) {
      const form = `${isCreator(handler) ? 'an action creator' : describe(handler)} as a case reducer`
      const fix = 'For several actions, pass a list: addCase([a, b], reducer).'
      warn('unsupported-form', `The slice "${name}"`, form, fix)
    }
  } catch {}
}

/** Adds the cause and the fix to the engine's own error for a write to frozen state. */
export function explainReducerError(error: unknown, name: string, action: { type: string }): void {
  try {
    if (process.env.NODE_ENV !== 'production' && error instanceof Error && FROZEN_WRITE.test(error.message)) {
      error.message += `\nOn "${action.type}", the slice "${name}" wrote to something that is no draft, such as a result of selectAll or getOne, or a payload that is in the state already. Edit records with editOne or editAll, and copy anything else first.`
    }
  } catch {}
}
