import { flattenLayout, isLayout } from '@millrace/store'

/** A collection as its ids and its records by key. Any other value is returned as it is. */
export const readable = (value: unknown): unknown => (isLayout(value) ? flattenLayout(value) : value)
