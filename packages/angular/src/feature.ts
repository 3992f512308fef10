import { type EnvironmentProviders, provideEnvironmentInitializer } from '@angular/core'
import { type MaybeGetter, read } from '@millrace/binding'
import type { RegisteredStore } from '@millrace/store'
import { injectStore } from './provider.ts'

type Feature = RegisteredStore extends { add(feature: infer Added): unknown } ? Added : never

/**
 * Adds slices and effects to the store, as `store.add` does, before a route's guards and components run. A
 * function that gives them may call `inject`.
 * @example const route = { path: 'search', providers: [provideFeature({ slices: [search], effects: [find] })] }
 */
export function provideFeature(feature: MaybeGetter<Feature>): EnvironmentProviders {
  return provideEnvironmentInitializer(() => {
    const added = read(feature)
    if (!added?.slices && !added?.effects) {
      throw new Error('provideFeature got no slices or effects. Pass { slices: [slice], effects: [task] }.')
    }
    injectStore().add(added)
  })
}
