// Runs inside a contestant's own process.

/** One timed piece of work. */
export interface Trial {
  /** How many operations one call of `run` performs. */
  operations: number
  /** Untimed; called before each `run`. */
  prepare?(): void
  run(): unknown
  /** Untimed; throws if `run` did not do its work. */
  check(result: unknown): void
}

/** Nanoseconds for one operation, by workload. */
export type Timings = Record<string, number>

/**
 * Takes all trials in turn, round after round, so that call sites are as mixed as in an app. The fastest
 * round counts: other work on the machine can only add time, and a round is long enough to collect garbage.
 */
export async function measure(trials: Record<string, Trial>): Promise<Timings> {
  const rounds = Number(process.env.BENCH_ROUNDS)

  const samples = Object.entries(trials).map(([name, trial]) => ({ name, trial, times: [] as number[] }))
  for (let round = 0; round < rounds; round++) {
    for (const { trial, times } of samples) {
      trial.prepare?.()
      // As an app does between events. The engine keeps the target of each new WeakRef alive until then.
      await new Promise((resolve) => setTimeout(resolve))
      const start = performance.now()
      const result = trial.run()
      const elapsed = performance.now() - start
      trial.check(result)
      // The first rounds are no measure of mixed call sites.
      if (round >= 2) times.push((elapsed * 1e6) / trial.operations)
    }
  }
  return Object.fromEntries(samples.map(({ name, times }) => [name, Math.min(...times)]))
}

export async function report(figures: Timings | Promise<Timings>): Promise<void> {
  // A library's timers would keep the process alive.
  process.stdout.write(JSON.stringify(await figures), () => process.exit())
}
