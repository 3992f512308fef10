export type { QuerySignals, TaskSignals } from '@millrace/binding'
export { useObservable, useSelector, useTask } from './accessors.ts'
export { StoreProvider, useDispatch, useStore } from './provider.ts'
export { useQuery } from './use-query.ts'
