import { asyncScheduler, from, Observable, type ObservableInput, Subscription } from '@millrace/observable'
import type { UnknownAction } from 'redux'
import { type ActionKind, isAction, isCreator, typeOf } from '../actions/action.ts'
import type { Creator } from '../actions/create-action.ts'
import { markSecret } from '../actions/secrets.ts'
import { describe, misuse } from '../errors/misuse.ts'
import type { EffectContext, EffectHost, RunningEffect } from './types.ts'

/** An effect that fails this often with no action and no timer in between would freeze the page. */
const MAX_UNPROMPTED_FAILURES = 100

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
  let streakTimer: Subscription | undefined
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

  function listenFor(kind: ActionKind | string): string {
    const type = typeOf(kind, name)
    const { secrecy } = kind as Partial<Creator<[], UnknownAction>>
    if (secrecy) vault.byType.set(type, secrecy)
    return type
  }

  const context: EffectContext = {
    on: (...kinds) => actionsOf(kinds.map(listenFor)) as Observable<never>,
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
    }
  }

  function isSpinning(): boolean {
    if (turn.step) return false
    if (!streakTimer || streakTimer.closed) {
      streakTimer = asyncScheduler.schedule(() => {
        unpromptedFailures = 0
        streakTimer?.unsubscribe()
      })
      life.add(streakTimer)
    }
    return ++unpromptedFailures >= MAX_UNPROMPTED_FAILURES
  }

  function restart(error: unknown): void {
    if (life.closed) return report(error)
    const spinning = isSpinning()
    // Listening again before the report, since `onError` may dispatch.
    const failure = spinning ? undefined : start()
    report(error, spinning && !readsState)
    if (readsState && (failure || spinning)) retryAtNextState()
    else if (failure) report(failure[0], true)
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

  const failure = start()
  if (failure) report(failure[0], true)
  return { stop: () => life.unsubscribe() }
}
