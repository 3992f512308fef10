export { injectDispatch, injectStore, provideStore } from './provider.ts'
export { injectObservable, injectSelector, injectTask, type TaskSignals } from './signals.ts'
