export { isOutboxCopy, outbox } from './outbox.ts'
export type { FailedRequest, Outbox, OutboxRequest, OutboxStatus } from './types.ts'
