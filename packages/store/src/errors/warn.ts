import { logWarning } from '@millrace/observable'
import { warnings } from './warnings.ts'

declare const process: { env: { NODE_ENV?: string } }

type Warnings = typeof warnings

/** Warns of a mistake that does not stop the program. In production it does nothing, and bundlers drop the texts. */
export function warn<Code extends keyof Warnings>(code: Code, ...culprits: Parameters<Warnings[Code]>): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      logWarning((warnings[code] as (...culprits: string[]) => string)(...culprits))
    }
  } catch {}
}
