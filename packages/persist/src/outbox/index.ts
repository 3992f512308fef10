export { isOutboxCopy, outbox } from './outbox.ts'
export type { FailedRequest, Outbox, OutboxOptions, OutboxRequest, OutboxStatus } from './types.ts'
