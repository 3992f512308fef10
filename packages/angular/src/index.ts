export { injectDispatch, injectStore, provideStore } from './provider.ts'
export { injectObservable, injectSelector, injectTask } from './signals.ts'
