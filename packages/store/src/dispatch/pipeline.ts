import type { Dispatch, Middleware, Reducer, Store, StoreEnhancer, UnknownAction } from 'redux'
import { isAction, isCreator } from '../actions/action.ts'
import type { SecretMask, Secrets } from '../actions/secrets.ts'
import { describe, usageError } from '../errors/usage-error.ts'
import type { History, Origin } from '../plugins/plugin.ts'
import type { DispatchQueue } from './dispatch-queue.ts'
import { createKernel } from './kernel.ts'
import type { CauseChain, LoopGuard } from './loop-guard.ts'

const FROM_MIDDLEWARE: Origin = { source: 'middleware' }
const FROM_STORE: Origin = { source: 'store' }

interface Answer {
  readonly origin: Origin
  readonly causeChain: CauseChain | undefined
}

/** Returns the action that goes on to the middleware. */
export type Interceptor = (
  action: UnknownAction,
  origin: Origin,
  secrets: Secrets | undefined,
) => UnknownAction

export interface PipelineOptions {
  reducer: Reducer<unknown>
  preloadedState: unknown
  middleware: readonly Middleware[]
  enhancers: readonly StoreEnhancer[]
  /** A plugin's history, and the origin of the actions that are typed into its monitor. */
  history: [History, Origin] | undefined
  subscribe: Store['subscribe']
  /** The store's own actions that the live state still lacks, such as those that add lazy slices. */
  storeActions(state: unknown): UnknownAction[]
  onReducerError(error: unknown, action: UnknownAction, origin: Origin): void
}

/**
 * The layers that an action passes, from the outside in:
 * entry (masks secrets) -> middleware -> enhancers -> tap (publishes changes) -> history -> kernel.
 */
export interface Pipeline {
  /** Builds the layers, and returns the outermost. Call it before any other method. */
  build(options: PipelineOptions): Store<unknown>
  /** Sets the one interceptor of an action type. Returns the function that removes it. */
  intercept(type: string, interceptor: Interceptor): () => void
  send(action: unknown, origin: Origin): unknown
  /** Like `send`, for an action that continues `causeChain`. Throws if that makes an endless loop. */
  sendInAnswer(action: unknown, answer: Answer): unknown
  /** Reduces the `storeActions`, then `more`, with no middleware. While DevTools is locked, they wait. */
  sendStoreActions(...more: UnknownAction[]): void
  /** Whether a reducer is running for a new action, rather than for one that DevTools runs again. */
  isReducing(): boolean
  /** The state after the newest action. */
  liveState(): unknown
  /** The live state, or a past one during time travel. */
  visibleState(): unknown
  /** The `number` of the newest change. */
  lastChange(): number
}

export function createPipeline(queue: DispatchQueue, loopGuard: LoopGuard, secretMask: SecretMask): Pipeline {
  const { mask, secretsOf } = secretMask
  const interceptors = new Map<string, Interceptor>()
  const tooEarly = (): never => {
    throw usageError('dispatch-in-setup')
  }
  let throughMiddleware: (action: unknown) => unknown = tooEarly
  let inner = { getState: tooEarly, dispatch: tooEarly } as unknown as Store<unknown>
  let history: History | undefined
  let options: PipelineOptions

  let sending: { action: UnknownAction | undefined; origin: Origin } | undefined
  let reducing: UnknownAction | undefined
  let changeCount = 0
  const waiting: UnknownAction[] = []

  const visibleState = (): unknown => inner.getState()
  const liveState = (): unknown => (history ? history.liveState() : visibleState())
  const admits = (origin: Origin): boolean => !history || history.admits(origin)

  function publish(origin: Origin, previousState?: unknown, action?: UnknownAction): void {
    const dispatched = sending?.action?.type === action?.type ? sending?.action : undefined
    queue.publish({
      action,
      state: liveState(),
      previousState,
      origin,
      dispatched,
      visibleState: visibleState(),
      number: ++changeCount,
      causeChain: queue.causeChain,
    })
  }

  function reduce(action: UnknownAction, origin: Origin): void {
    const previousState = liveState()
    // The kernel checks this too, but under DevTools it sees only the wrapper of the action.
    if (reducing) throw usageError('dispatch-in-reducer', reducing.type)
    reducing = action
    try {
      inner.dispatch(action)
      reducing = undefined
    } catch (error) {
      reducing = undefined
      options.onReducerError(error, action, origin)
      throw error
    }
    publish(origin, previousState, action)
  }

  function sendStoreActions(...more: UnknownAction[]): void {
    waiting.push(...more)
    if (!admits(FROM_STORE)) return
    for (const action of [...options.storeActions(liveState()), ...waiting.splice(0)])
      reduce(action, FROM_STORE)
  }

  function tap(input: unknown): unknown {
    if (!isAction(input)) throw usageError('not-an-action', describe(input))
    const action = mask(input)
    const origin = sending?.action?.type === action.type ? sending.origin : FROM_MIDDLEWARE
    if (admits(origin)) reduce(action, origin)
    return action
  }

  function send(input: unknown, origin: Origin): unknown {
    // Checked before the middleware, where a thunk middleware would call it and hide the mistake.
    if (isCreator(input)) throw usageError('uncalled-creator', input.type)
    const masked = mask(input as UnknownAction)
    if (!admits(origin)) return masked
    const action = interceptors.get(masked?.type)?.(masked, origin, secretsOf(masked)) ?? masked
    return queue.batch(() => {
      const outer = sending
      sending = { action, origin }
      try {
        return throughMiddleware(action)
      } finally {
        sending = outer
      }
    })
  }

  function sendInAnswer(action: unknown, { origin, causeChain }: Answer): unknown {
    const next = loopGuard.extend(causeChain, origin.name ?? 'store.dispatch')
    const loopError = loopGuard.check(next, action, liveState())
    if (loopError) throw loopError
    return queue.batch(() => {
      const outer = queue.causeChain
      queue.causeChain = next
      try {
        return send(action, origin)
      } finally {
        queue.causeChain = outer
      }
    })
  }

  function build(given: PipelineOptions): Store<unknown> {
    const [offered, monitorOrigin = FROM_STORE] = given.history ?? []
    options = given

    const tapLayer: StoreEnhancer = (create) => (reducer, preloadedState) => {
      const store = create(reducer, preloadedState)
      inner = store as Store<unknown>
      history = offered
      store.subscribe(() => {
        if (reducing) return
        // A reset or an import in DevTools may have removed a lazy slice, or a lock may have kept it out.
        sendStoreActions()
        publish(FROM_STORE)
      })
      return { ...store, dispatch: tap as Dispatch, subscribe: given.subscribe } as typeof store
    }

    const entryLayer: StoreEnhancer = (create) => (reducer, preloadedState) => {
      const store = create(reducer, preloadedState)
      if ('liftedStore' in store && !history) throw usageError('devtools-enhancer')
      const api = { getState: liveState, dispatch: ((action) => send(action, FROM_MIDDLEWARE)) as Dispatch }
      throughMiddleware = given.middleware
        .map((middleware) => middleware(api))
        .reduceRight<(action: unknown) => unknown>(
          // Masked after each middleware, since it may pass on an action of its own.
          (next, link) => link((action) => next(mask(action))),
          store.dispatch as (action: unknown) => unknown,
        )
      // Only the history's monitor calls this `dispatch`: the finished store has its own.
      return { ...store, dispatch: ((action) => send(action, monitorOrigin)) as Dispatch } as typeof store
    }

    const layers = [entryLayer, ...given.enhancers, tapLayer]
    const all: StoreEnhancer = (create) => layers.reduceRight((next, layer) => layer(next), create)
    return (offered?.enhance(all) ?? all)(createKernel as never)(given.reducer, given.preloadedState)
  }

  return {
    build,
    intercept(type, interceptor) {
      interceptors.set(type, interceptor)
      return () => void interceptors.delete(type)
    },
    send,
    sendInAnswer,
    sendStoreActions,
    isReducing: () => !!reducing,
    liveState,
    visibleState,
    lastChange: () => changeCount,
  }
}
