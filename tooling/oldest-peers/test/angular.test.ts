import '../../../packages/angular/src/conformance.test.ts'
import '../../../packages/angular/src/providers.test.ts'
import { Injector, runInInjectionContext, VERSION } from '@angular/core'
import { expect, it } from 'vitest'
import { injectStore, provideStore } from '../../../packages/angular/src/index.ts'

// `inject` works only in an injection context of the copy that the binding has loaded.
it('runs the binding on this folder’s Angular', () => {
  const store = { name: 'oldest' }
  const injector = Injector.create({ providers: [provideStore(store)] })
  expect([VERSION.full, runInInjectionContext(injector, injectStore)]).toEqual(['19.0.0', store])
})
