import type { Trial } from './worker.ts'

/** Repeats `step` as often as fills about 100 ms, since libraries differ a thousandfold. */
export function repeated(step: () => void, check: (steps: number) => void, most = Infinity): Trial {
  let steps = 0
  let elapsed = 0
  const trial: Trial = {
    operations: 3,
    prepare() {
      if (elapsed) trial.operations = Math.min(Math.ceil((trial.operations * 100) / elapsed) + 2, most)
    },
    run() {
      const start = performance.now()
      for (let i = 0; i < trial.operations; i++) step()
      elapsed = performance.now() - start
      steps += trial.operations
    },
    check: () => check(steps),
  }
  return trial
}
