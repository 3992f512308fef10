import { asyncScheduler, from, Observable, type ObservableInput, Subscription } from '@millrace/observable'
import type { UnknownAction } from 'redux'
import { isAction, isCreator, typeOf } from '../actions/action.ts'
import type { Secrets } from '../actions/secrets.ts'
import { describe, usageError } from '../errors/usage-error.ts'
import { backOff } from './back-off.ts'
import { watchForError } from './caught-error.ts'
import { checkKinds, warnOfMissedAction } from './check-effect.ts'
import type { EffectHost, RunningEffect } from './effect-host.ts'
import type { EffectContext } from './types.ts'

/** After this many failures in a row that no action caused, restarts slow down, to spare the page and the server. */
const QUICK_RESTARTS = 100
/** A run that lasts this many milliseconds resets that count. */
const HEALTHY_TIME = 1000

/** Runs an effect, and starts it again whenever it fails. */
export function supervise(
  host: EffectHost,
  name: string,
  setup: (context: EffectContext) => ObservableInput<unknown>,
  dispatches: boolean,
): RunningEffect {
  const lifetime = new Subscription()
  let failuresInARow = 0
  let startedAt = 0
  let starting = false
  let readsState = false

  /** For each list of types that the effect has stopped listening to, what says whether an error was the cause. */
  const ended = new Map<string, () => [unknown] | undefined>()
  let listening = 0
  let received: UnknownAction | undefined
  /** Those of the last few actions that had any, since an error may quote them long after. */
  const knownSecrets: Secrets[] = []

  const actionsOf = (types?: string[]): Observable<UnknownAction> =>
    new Observable((out) => {
      const [key, errorOf] = [`${types}`, watchForError(out)]
      // An inner stream that has had no action yet may only be waiting for a signal, as in `skipUntil(on(ready))`.
      let isSource = !listening++ || starting
      ended.delete(key)
      out.add(() => {
        listening--
        if (!isSource || ended.get(key)?.()) return
        ended.set(key, errorOf)
        warnOfMissedAction(host, name, types, () => ended.get(key) === errorOf && errorOf(), lifetime)
      })
      out.add(
        host.listen(types, ({ action, secrets }) => {
          failuresInARow = 0
          isSource = true
          received = secrets?.reveal(action, knownSecrets) ?? action
          out.next(received)
        }),
      )
    })

  const context: EffectContext = {
    on(...kinds) {
      checkKinds(host, name, kinds)
      return actionsOf(kinds.map((kind) => typeOf(kind, name))) as Observable<never>
    },
    action$: actionsOf(),
    state$: new Observable((out) => {
      readsState = true
      host.state$.subscribe(out)
    }),
    getState: host.getState,
    dependencies: host.dependencies,
  }

  function redact(error: unknown): void {
    for (const secrets of knownSecrets) secrets.redactError(error)
  }

  function report(error: unknown, stopped?: boolean): void {
    const action = host.currentAction()
    redact(error)
    host.report(error, { source: 'effect', name, ...(action && { action }), ...(stopped && { stopped }) })
  }

  function emit(output: unknown): void {
    if (!starting) failuresInARow = 0
    if (!dispatches) return
    if (isCreator(output)) report(usageError('uncalled-creator', output.type))
    // A function may be meant for a thunk middleware.
    else if (isAction(output) || typeof output === 'function') host.emit(name, output, output === received)
    else report(usageError('bad-output', name, describe(output)))
  }

  /** A `catchError` outside the flattening operator replaces the whole stream, with its source of actions. */
  function complete(): void {
    for (const errorOf of ended.values()) {
      const caught = errorOf()
      if (!caught) continue
      ended.clear()
      redact(caught[0])
      report(Object.assign(usageError('effect-died', name), { cause: caught[0] }), true)
    }
  }

  /** Returns what the effect threw as it started, if it did. */
  function start(): [unknown] | undefined {
    let failure: [unknown] | undefined
    ended.clear()
    readsState = false
    starting = true
    // Only after a failure, because Next.js refuses the clock while it prerenders.
    if (failuresInARow) startedAt = asyncScheduler.now()
    try {
      const stream = setup(context)
      if (!stream || isAction(stream)) throw usageError('not-a-stream', name, describe(stream))
      const run = from(stream).subscribe(
        emit,
        (error) => {
          failure = [error]
        },
        complete,
      )
      // An error that nothing has caught is reported as itself.
      run.add(() => failure && ended.clear())
      if (failure) return failure
      lifetime.add(run)
      // As a teardown, so that the failed run has unsubscribed from everything before the next run starts.
      run.add(() => failure && host.batch(() => restart(failure?.[0])))
    } catch (error) {
      return [error]
    } finally {
      starting = false
    }
  }

  function restart(error: unknown): void {
    if (host.currentAction() || asyncScheduler.now() - startedAt >= HEALTHY_TIME) failuresInARow = 0
    const excess = ++failuresInARow - QUICK_RESTARTS
    // Restarted before the report, so that the effect gets whatever `onError` dispatches.
    const failure = excess > 0 || lifetime.closed ? undefined : start()
    report(error)
    if (readsState && (failure || excess > 0)) retryAtNextState()
    else if (failure) report(failure[0], true)
    else if (excess > 0) {
      const pause = asyncScheduler.schedule(() => {
        pause.unsubscribe()
        host.batch(startOrStop)
      }, backOff(excess))
      lifetime.add(pause)
    }
  }

  function startOrStop(): void {
    const failure = start()
    if (failure) report(failure[0], true)
  }

  /** `state$` replays the state that made the effect fail, so a restart can only succeed with another state. */
  function retryAtNextState(): void {
    let replayed = false
    const waiting = host.state$.subscribe(() => {
      if (!replayed) {
        replayed = true
        return
      }
      const failure = start()
      if (failure) report(failure[0], !readsState)
      if (!failure || !readsState) waiting.unsubscribe()
    })
    lifetime.add(waiting)
  }

  startOrStop()
  return { stop: () => lifetime.unsubscribe() }
}
