// The code for records is bundled only by an app that calls `normalized`.
import { usageError } from '@millrace/store'
import type { RecordShape } from './types.ts'

type Parse = (type: string, option: unknown) => RecordShape

let parse: Parse | undefined

export function enableRecords(given: Parse): void {
  parse = given
}

export function parseShape(type: string, option: unknown): RecordShape {
  if (!parse) throw usageError('bad-records', type)
  return parse(type, option)
}
