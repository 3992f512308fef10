import { asyncScheduler, from, Observable, type ObservableInput, Subscription } from '@millrace/observable'
import type { UnknownAction } from 'redux'
import { isAction, isCreator, typeOf } from '../actions/action.ts'
import { markSecret } from '../actions/secrets.ts'
import { describe, misuse } from '../errors/misuse.ts'
import { backOff } from './back-off.ts'
import type { EffectContext, EffectHost, RunningEffect } from './types.ts'

/** After this many failures in a row that nothing prompted, restarts slow down, to spare the page and the server. */
const QUICK_RESTARTS = 100
/** A run that lasts this many milliseconds has not failed in a row with the one before. */
const HEALTHY_TIME = 1000

/** Runs an effect, and starts it again whenever it fails. */
export function supervise(
  host: EffectHost,
  name: string,
  setup: (context: EffectContext) => ObservableInput<unknown>,
  dispatches: boolean,
): RunningEffect {
  const { turn, vault } = host
  const life = new Subscription()
  let unpromptedFailures = 0
  let startedAt = 0
  let starting = false
  let readsState = false

  const actionsOf = (types?: string[]): Observable<UnknownAction> =>
    new Observable((out) =>
      host.bus.listen(types, ({ action, sent }) => {
        unpromptedFailures = 0
        const hidden = vault.hiddenIn(action) ?? vault.hiddenIn(sent)
        const shown = hidden?.secrecy.forEffects && markSecret(action.payload, hidden.secrecy, hidden.values)
        out.next(shown ? { ...action, payload: shown } : action)
      }),
    )

  const context: EffectContext = {
    on: (...kinds) => actionsOf(kinds.map((kind) => typeOf(kind, name))) as Observable<never>,
    action$: actionsOf(),
    state$: new Observable((out) => {
      readsState = true
      host.state$.subscribe(out)
    }),
    getState: host.getState,
    dependencies: host.dependencies,
  }

  function report(error: unknown, stopped?: boolean): void {
    const action = turn.step?.action
    host.report(error, { source: 'effect', name, ...(action && { action }), ...(stopped && { stopped }) })
  }

  function emit(output: unknown): void {
    if (!starting) unpromptedFailures = 0
    if (!dispatches) return
    if (isCreator(output)) report(misuse('uncalled-creator', output.type))
    // A function may be meant for a thunk middleware.
    else if (isAction(output) || typeof output === 'function') host.emit(name, output)
    else report(misuse('bad-output', name, describe(output)))
  }

  /** Returns what the effect threw as it started, if it did. */
  function start(): [unknown] | undefined {
    let failure: [unknown] | undefined
    readsState = false
    starting = true
    startedAt = asyncScheduler.now()
    try {
      const stream = setup(context)
      if (!stream || isAction(stream)) throw misuse('not-a-stream', name, describe(stream))
      const run = from(stream).subscribe(emit, (error) => {
        failure = [error]
      })
      if (failure) return failure
      life.add(run)
      // As a teardown, so that the failed run has let go of everything before the next one starts.
      run.add(() => failure && turn.hold(() => restart(failure?.[0])))
    } catch (error) {
      return [error]
    } finally {
      starting = false
    }
  }

  function restart(error: unknown): void {
    if (turn.step || asyncScheduler.now() - startedAt >= HEALTHY_TIME) unpromptedFailures = 0
    const excess = ++unpromptedFailures - QUICK_RESTARTS
    // Listening again before the report, since `onError` may dispatch.
    const failure = excess > 0 || life.closed ? undefined : start()
    report(error)
    if (readsState && (failure || excess > 0)) retryAtNextState()
    else if (failure) report(failure[0], true)
    else if (excess > 0) {
      const pause = asyncScheduler.schedule(() => {
        pause.unsubscribe()
        turn.hold(startOrStop)
      }, backOff(excess))
      life.add(pause)
    }
  }

  function startOrStop(): void {
    const failure = start()
    if (failure) report(failure[0], true)
  }

  /** `state$` replays the very state that the effect has failed on, which is no reason to give it up. */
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
    life.add(waiting)
  }

  startOrStop()
  return { stop: () => life.unsubscribe() }
}
