import '../../../packages/svelte/src/conformance.test.ts'
import '../../../packages/svelte/src/forms.test.ts'
import { mount } from 'svelte'
import { expect, it } from 'vitest'
import { provideStore, useStore } from '../../../packages/svelte/src/index.ts'

// A context exists only in a component of the copy that the binding has loaded.
it('runs the binding on this folder’s Svelte', () => {
  const store = { name: 'oldest', getState() {} }
  let found
  function Component() {
    provideStore(store)
    found = useStore()
  }
  mount(Component, { target: document.createElement('main'), context: new Map() })
  expect(found).toBe(store)
})
