export { type TaskRefs, useObservable, useSelector, useTask } from './composables.ts'
export { storePlugin, useDispatch, useStore } from './plugin.ts'
export { snapshot } from './snapshot.ts'
export { type QueryRefs, useQuery } from './use-query.ts'
