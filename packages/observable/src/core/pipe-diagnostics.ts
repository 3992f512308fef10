// Development only. Callers test `process.env.NODE_ENV` themselves, so that bundlers drop this whole file. They do so
// inside a `try`, because with no bundler and no `process`, reading it throws.
import { isObservable } from './is-observable.ts'
import type { UnaryFunction as Step } from './types.ts'
import { logWarning } from './warning-log.ts'

/** A stand-in for a step that is not a function. It throws when called, which is outside the caller's `try`. */
export function failingStep(step: unknown, steps: readonly unknown[]): () => never {
  return () => {
    throw new TypeError(`Argument ${steps.indexOf(step) + 1} of pipe() is ${explain(step)}`)
  }
}

function explain(step: unknown): string {
  if (isObservable(step)) {
    return (
      'an observable, not an operator. concat, merge, race, zip, combineLatest and onErrorResumeNext create ' +
      'observables. In pipe(), use concatWith, mergeWith, raceWith, zipWith, combineLatestWith or ' +
      'onErrorResumeNextWith. To switch to another observable, use switchMap(() => other).'
    )
  }
  if (Array.isArray(step)) return 'an array, not an operator. Spread a list of operators: pipe(...operators).'
  if (step == null || step === false) {
    return (
      `${step}, not an operator. Check its import, and that your own operator returns a function. ` +
      'To leave a step out, pass identity: pipe(condition ? operator : identity).'
    )
  }
  const kind = typeof step === 'object' ? 'an object' : `a ${typeof step}`
  return `${kind}, not an operator. Pass a function such as map(project). An observer goes to subscribe().`
}

const warned = /* @__PURE__ */ new WeakSet<object>()

/** Only a warning, because a step may turn an observable into a function on purpose. */
export function warnIfUncalled(step: Step<never, unknown>, input: unknown): void {
  if (!step.name || !isObservable(input) || warned.has(step)) return
  warned.add(step)
  logWarning(
    `"${step.name}" in pipe() returned a function instead of an observable. ` +
      `If it makes an operator, call it: pipe(${step.name}(...)).`,
  )
}

export function partitionAsOperator(): TypeError {
  return new TypeError(
    'partition() got a function as its source. It is not an operator: ' +
      'instead of source.pipe(partition(test)), write partition(source, test).',
  )
}
