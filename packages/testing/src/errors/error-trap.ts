import { config } from '@millrace/observable'

/** Holds the reports that observables would make from a real timer, when the test may be over. */
export interface ErrorTrap {
  /** Makes the reports so far. An unhandled error is thrown, unless `config.onUnhandledError` takes it. */
  check(): void
  /** Takes no more reports. Those that it holds still wait for `check`. */
  release(): void
}

// The newest trap gets the reports. A set, since clocks may be disposed of in any order.
const traps = new Set<(report: () => void) => void>()

/** `onReport` is told of each report, and arranges a call of `check`. */
export function trapErrors(onReport: () => void): ErrorTrap {
  const reports: (() => void)[] = []
  const hold = (report: () => void): void => {
    reports.push(report)
    onReport()
  }
  traps.add(hold)
  config.defer = hold
  return {
    check() {
      // In rounds, because `config.onUnhandledError` may itself cause a report.
      while (reports.length) runEach(reports.splice(0))
    },
    release() {
      traps.delete(hold)
      config.defer = [...traps].pop()
    },
  }
}

/** Runs every step, also when some throw. A test can fail with only the first error, so the others are logged. */
export function runEach(steps: (() => void)[]): void {
  const errors: unknown[] = []
  for (const step of steps) {
    try {
      step()
    } catch (error) {
      errors.push(error)
    }
  }
  throwFirst(errors)
}

export function throwFirst(errors: unknown[]): void {
  for (const error of errors.slice(1)) console.error('Another error in the same test:', error)
  if (errors.length) throw errors[0]
}
