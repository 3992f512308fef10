export { StoreProvider, useDispatch, useStore } from './provider.ts'
export { useObservable } from './use-observable.ts'
export { useSelector } from './use-selector.ts'
export { useTask } from './use-task.ts'
