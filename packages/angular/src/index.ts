export { provideFeature } from './feature.ts'
export { injectDispatch, injectStore, provideStore } from './provider.ts'
export { injectObservable, injectSelector, injectTask, type TaskSignals } from './signals.ts'
export { provideStoreFactory } from './store-factory.ts'
