import { config, Observable } from '@millrace/observable'
import type { UnknownAction } from 'redux'
import { isAction } from '../actions/action.ts'
import type { SecretMask } from '../actions/secrets.ts'
import type { ActionBus } from '../dispatch/action-bus.ts'
import type { DispatchQueue } from '../dispatch/dispatch-queue.ts'
import type { LoopGuard } from '../dispatch/loop-guard.ts'
import type { Pipeline } from '../dispatch/pipeline.ts'
import type { EffectHost, Sender } from './effect-host.ts'

/** `states` emits the state after each action, just before the bus delivers that action. */
export function createEffectHost(
  queue: DispatchQueue,
  loopGuard: LoopGuard,
  pipeline: Pipeline,
  bus: ActionBus,
  { mask, secretsOf }: SecretMask,
  states: Observable<unknown>,
  services: Pick<EffectHost, 'dependencies' | 'countWork' | 'report'>,
): EffectHost {
  const { report } = services
  let reportedLoop: Error | undefined

  const getState = (): unknown => (queue.current ? queue.current.state : pipeline.liveState())

  function send(action: unknown, { origin, causeChain }: Sender): [unknown] | undefined {
    queue.causeChain = causeChain
    try {
      pipeline.send(action, origin)
    } catch (error) {
      const culprit = isAction(action) && { action: mask(action) }
      report(error, { source: culprit ? 'reducer' : 'effect', name: origin.name, ...culprit })
      return [error]
    }
  }

  return {
    ...services,
    getState,
    state$: new Observable((out) => {
      let seen = getState()
      out.add(
        states.subscribe((state) => {
          if (state === seen) return
          seen = state
          out.next(state)
        }),
      )
      queue.notify(() => out.next(seen))
    }),
    liveState: pipeline.liveState,
    currentAction: () => queue.current?.action,
    listen: (types, listener) =>
      bus.listen(types, ({ action, dispatched, causeChain }) =>
        listener({ action, dispatched, causeChain, secrets: secretsOf(action) ?? secretsOf(dispatched) }),
      ),
    intercept: pipeline.intercept,
    emit(name, action, isEcho) {
      const cause = config.cause as UnknownAction | undefined
      const causeChain = loopGuard.extend(queue.causeChain, name)
      const loopError = loopGuard.check(causeChain, isEcho || action, getState())
      if (!loopError) {
        const origin = { source: 'effect', name, ...(cause && { cause }) } as const
        queue.defer(() => send(action, { origin, causeChain }))
      } else if (loopError !== reportedLoop) {
        reportedLoop = loopError
        report(loopError, { source: 'effect', name, action: mask(action as UnknownAction) })
      }
    },
    dispatch: pipeline.sendInAnswer,
    dispatchOrReport: (action, { origin, causeChain }) =>
      send(action, { origin, causeChain: loopGuard.extend(causeChain, origin.name) }),
    sendStoreActions: pipeline.sendStoreActions,
    defer: queue.defer,
    batch: queue.batch,
  }
}
