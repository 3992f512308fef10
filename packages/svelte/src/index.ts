export { provideStore, useDispatch, useStore } from './context.ts'
export { useObservable, useSelector, useTask } from './readables.ts'
