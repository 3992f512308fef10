import { config, noop } from '@millrace/observable'
import type { UnknownAction } from 'redux'
import type { Transition } from './plugin.ts'
import type { Trail } from './trail.ts'

/** A change to tell of. One with no action is a move through the history, and concerns views only. */
export interface Step extends Omit<Transition, 'action'> {
  readonly action: UnknownAction | undefined
  /** The action as it entered the middleware, which may have copied it since. */
  readonly sent: UnknownAction | undefined
  /** The state on view. */
  readonly view: unknown
  readonly number: number
  readonly trail: Trail | undefined
}

/**
 * Puts everything that an outermost dispatch leads to in one order, on a flat stack.
 *
 * Reducers run at once. Steps wait for the delivery under way, so all listeners get them in the
 * reducer's order. Jobs, which send the output of effects, wait until no step is left and the outermost
 * call is about to return. Neither `deliver` nor a job may throw.
 */
export interface Turn {
  /** The step that is being delivered. */
  step: Step | undefined
  /** The trail of whatever is running. */
  trail: Trail | undefined
  /** Runs `work`, and keeps jobs back until it has ended. */
  hold<T>(work: () => T): T
  /** Runs `work`, which calls listeners, and keeps steps back too. */
  notify(work: () => void): void
  publish(step: Step): void
  defer(job: () => void): void
}

export function createTurn(
  deliver: (step: Step) => void,
  onUncaught: (error: unknown) => void,
  onEnd: () => void,
): Turn {
  let steps: Step[] = []
  let jobs: (() => void)[] = []
  let held = false
  let notifying = false

  function runJobs(): void {
    while (jobs.length) {
      const batch = jobs
      jobs = []
      for (const job of batch) {
        job()
        turn.trail = undefined
      }
    }
  }

  function deliverSteps(): void {
    while (steps.length) {
      const batch = steps
      steps = []
      for (const step of batch) deliverStep(step)
    }
  }

  function deliverStep(step: Step): void {
    turn.step = step
    turn.trail = step.trail
    deliver(step)
  }

  const turn: Turn = {
    step: undefined,
    trail: undefined,
    hold(work) {
      if (held) return work()
      held = true
      try {
        return work()
      } finally {
        try {
          runJobs()
        } finally {
          held = false
          onEnd()
        }
      }
    },
    notify(work) {
      if (notifying) return work()
      if (!held) return turn.hold(() => turn.notify(work))
      const { trail } = turn
      const { catchUnhandled } = config
      config.catchUnhandled = onUncaught
      notifying = true
      try {
        work()
        deliverSteps()
      } finally {
        notifying = false
        config.catchUnhandled = catchUnhandled
        turn.step = undefined
        turn.trail = trail
      }
    },
    publish(step) {
      if (notifying) steps.push(step)
      else turn.notify(() => deliverStep(step))
    },
    defer(job) {
      jobs.push(job)
      turn.hold(noop)
    },
  }
  return turn
}
