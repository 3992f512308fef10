import '../../../packages/solid/src/conformance.test.ts'
import '../../../packages/solid/src/forms.test.ts'
import { createRoot } from 'solid-js'
import { expect, it } from 'vitest'
import { Subject } from '../../../packages/observable/src/index.ts'
import { useObservable } from '../../../packages/solid/src/index.ts'

// A root cleans up only after the copy that it belongs to.
it('runs the binding on this folder’s Solid', () => {
  const source = new Subject()
  const dispose = createRoot((dispose) => useObservable(source) && dispose)
  expect(source.observed).toBe(true)
  dispose()
  expect(source.observed).toBe(false)
})
