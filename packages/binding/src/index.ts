export { type RegisteredState, requireStore } from './registered.ts'
export { type TaskHandle, type TaskStatus, type TaskTracker, trackTask } from './task-tracker.ts'
