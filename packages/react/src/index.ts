'use client'

export type { QueryHandle, TaskHandle, TaskStatus } from '@millrace/binding'
export { useObservable, useTask } from './hooks.ts'
export { StoreProvider, useDispatch, useStore } from './provider.ts'
export { useQuery, useSuspenseQuery } from './use-query.ts'
export { useSelector } from './use-selector.ts'
