import { warnings } from './warnings.ts'

declare const process: { env: { NODE_ENV?: string } }

type Warnings = typeof warnings

/** Warns of a mistake that does not stop the program. In production it does nothing, and bundlers drop the texts. */
export function warn<Code extends keyof Warnings>(code: Code, ...culprits: Parameters<Warnings[Code]>): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      const text = (warnings[code] as (...culprits: string[]) => string)(...culprits)
      // The text goes in as an argument, so that a % in a name is not read as a format.
      console.warn('%s', `Millrace: ${text}`)
    }
  } catch {}
}
