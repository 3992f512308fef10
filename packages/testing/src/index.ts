export { type VirtualClock, virtualClock } from './clock/virtual-clock.ts'
export { createHarness, type Harness } from './harness/harness.ts'
export { type RunHelpers, TestScheduler } from './marbles/test-scheduler.ts'
