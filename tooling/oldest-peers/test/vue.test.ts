import '../../../packages/vue/src/conformance.test.ts'
import '../../../packages/vue/src/forms.test.ts'
import { expect, it } from 'vitest'
import { createApp, version } from 'vue'
import { storePlugin, useStore } from '../../../packages/vue/src/index.ts'

// `inject` works only in an app of the copy that the binding has loaded.
it('runs the binding on this folder’s Vue', () => {
  const store = { name: 'oldest', getState() {} }
  expect([version, createApp({}).use(storePlugin(store)).runWithContext(useStore)]).toEqual(['3.5.0', store])
})
