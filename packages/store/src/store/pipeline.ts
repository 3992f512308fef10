import type { Dispatch, Middleware, Reducer, Store, StoreEnhancer, UnknownAction } from 'redux'
import { isAction, isCreator } from '../actions/action.ts'
import type { Vault } from '../actions/secrets.ts'
import { describe, misuse } from '../errors/misuse.ts'
import { createKernel } from './kernel.ts'
import type { History, Origin } from './plugin.ts'
import type { LoopGuard, Trail } from './trail.ts'
import type { Turn } from './turn.ts'

const FROM_MIDDLEWARE: Origin = { source: 'middleware' }
const FROM_STORE: Origin = { source: 'store' }

type Stamp = (request: UnknownAction, origin: Origin) => UnknownAction

export interface PipelineParts {
  reducer: Reducer<unknown>
  preloadedState: unknown
  middleware: readonly Middleware[]
  enhancers: readonly StoreEnhancer[]
  history: [History, Origin] | undefined
  subscribe: Store['subscribe']
  /** The store's own actions that must come before any other, given the live state. */
  repairs(state: unknown): UnknownAction[]
  onReducerError(error: unknown, action: UnknownAction, origin: Origin): void
}

/**
 * The way of an action, from the outside in:
 * entry (masks secrets) -> middleware -> enhancers -> tap (publishes steps) -> history -> kernel.
 */
export interface Pipeline {
  /** Lets a task give each of its requests an id on the way in. */
  readonly stamps: Map<string, Stamp>
  /** Builds the layers, and returns the outermost. Nothing else works until it has. */
  open(parts: PipelineParts): Store<unknown>
  send(action: unknown, origin: Origin): unknown
  /** Like `send`, for an action that continues `trail`. Throws if that has gone too far. */
  sendInAnswer(action: unknown, origin: Origin, trail: Trail | undefined): unknown
  /** Sends the `repairs`, if the history admits them. It is tried again whenever that changes. */
  repair(): void
  liveState(): unknown
  viewState(): unknown
  /** The number of the newest step. */
  lastStep(): number
}

export function createPipeline(turn: Turn, loops: LoopGuard, vault: Vault): Pipeline {
  const stamps = new Map<string, Stamp>()
  const tooEarly = (): never => {
    throw misuse('dispatch-in-setup')
  }
  let throughMiddleware: (action: unknown) => unknown = tooEarly
  let inner = { getState: tooEarly, dispatch: tooEarly } as unknown as Store<unknown>
  let history: History | undefined
  let given: PipelineParts

  let sending: { action: UnknownAction | undefined; origin: Origin } | undefined
  let reducing: UnknownAction | undefined
  let stepCount = 0

  const viewState = (): unknown => inner.getState()
  const liveState = (): unknown => (history ? history.liveState() : viewState())
  const admits = (origin: Origin): boolean => !history || history.admits(origin)

  function publish(origin: Origin, previousState?: unknown, action?: UnknownAction): void {
    const entered = sending?.action
    turn.publish({
      action,
      state: liveState(),
      previousState,
      origin,
      sent: entered?.type === action?.type ? entered : undefined,
      view: viewState(),
      number: ++stepCount,
      trail: turn.trail,
    })
  }

  function reduce(action: UnknownAction, origin: Origin): void {
    const previousState = liveState()
    // The kernel checks this too, but under DevTools it knows the action only in its wrapping.
    if (reducing) throw misuse('dispatch-in-reducer', reducing.type)
    reducing = action
    try {
      inner.dispatch(action)
      reducing = undefined
    } catch (error) {
      reducing = undefined
      given.onReducerError(error, action, origin)
      throw error
    }
    publish(origin, previousState, action)
  }

  function repair(): void {
    if (admits(FROM_STORE)) for (const action of given.repairs(liveState())) reduce(action, FROM_STORE)
  }

  function tap(input: unknown): unknown {
    if (!isAction(input)) throw misuse('not-an-action', describe(input))
    const action = vault.mask(input)
    const origin = sending?.action?.type === action.type ? sending.origin : FROM_MIDDLEWARE
    if (admits(origin)) reduce(action, origin)
    return action
  }

  function send(input: unknown, origin: Origin): unknown {
    // Checked before the middleware, where a thunk middleware would call it and hide the mistake.
    if (isCreator(input)) throw misuse('uncalled-creator', input.type)
    const masked = vault.mask(input as UnknownAction)
    if (!admits(origin)) return masked
    const action = stamps.get(masked?.type)?.(masked, origin) ?? masked
    return turn.hold(() => {
      const outer = sending
      sending = { action, origin }
      try {
        return throughMiddleware(action)
      } finally {
        sending = outer
      }
    })
  }

  function sendInAnswer(action: unknown, origin: Origin, trail: Trail | undefined): unknown {
    const next = loops.follow(trail, origin.name ?? 'store.dispatch')
    const overrun = loops.overrun(next)
    if (overrun) throw overrun
    return turn.hold(() => {
      const outer = turn.trail
      turn.trail = next
      try {
        return send(action, origin)
      } finally {
        turn.trail = outer
      }
    })
  }

  function open(parts: PipelineParts): Store<unknown> {
    const [offered, monitorOrigin = FROM_STORE] = parts.history ?? []
    given = parts

    const tapLayer: StoreEnhancer = (create) => (reducer, preloadedState) => {
      const store = create(reducer, preloadedState)
      inner = store as Store<unknown>
      history = offered
      store.subscribe(() => {
        if (reducing) return
        // A reset or an import may have taken a late slice away, or a lock kept it out.
        repair()
        publish(FROM_STORE)
      })
      return { ...store, dispatch: tap as Dispatch, subscribe: parts.subscribe } as typeof store
    }

    const entryLayer: StoreEnhancer = (create) => (reducer, preloadedState) => {
      const store = create(reducer, preloadedState)
      if ('liftedStore' in store && !history) throw misuse('devtools-enhancer')
      const api = { getState: liveState, dispatch: ((action) => send(action, FROM_MIDDLEWARE)) as Dispatch }
      throughMiddleware = parts.middleware
        .map((middleware) => middleware(api))
        .reduceRight<(action: unknown) => unknown>(
          // Masked at each link, since a middleware may make an action of its own.
          (next, link) => link((action) => next(vault.mask(action))),
          store.dispatch as (action: unknown) => unknown,
        )
      // Only the history's monitor calls this `dispatch`: the finished store has its own.
      return { ...store, dispatch: ((action) => send(action, monitorOrigin)) as Dispatch } as typeof store
    }

    const layers = [entryLayer, ...parts.enhancers, tapLayer]
    const all: StoreEnhancer = (create) => layers.reduceRight((next, layer) => layer(next), create)
    return (offered?.enhance(all) ?? all)(createKernel as never)(parts.reducer, parts.preloadedState)
  }

  return { stamps, open, send, sendInAnswer, repair, liveState, viewState, lastStep: () => stepCount }
}
