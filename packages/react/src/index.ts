'use client'

export type { TaskHandle, TaskStatus } from '@millrace/binding'
export { useObservable, useTask } from './hooks.ts'
export { StoreProvider, useDispatch, useStore } from './provider.ts'
export { useSelector } from './use-selector.ts'
