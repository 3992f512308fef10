export type { QueryHandle, TaskStatus } from '@millrace/binding'
export { provideStore, useDispatch, useStore } from './context.ts'
export { type TaskStore, useObservable, useSelector, useTask } from './readables.ts'
export { useQuery } from './use-query.ts'
