import { Observable, Subject } from '@millrace/observable'
import type { Middleware, Reducer, UnknownAction } from 'redux'
import { createSecretMask } from '../actions/secrets.ts'
import { createDiagnostics } from '../diagnostics/diagnostics.ts'
import { createActionBus } from '../dispatch/action-bus.ts'
import { type ActionChange, type Change, createDispatchQueue } from '../dispatch/dispatch-queue.ts'
import { createLoopGuard } from '../dispatch/loop-guard.ts'
import { createPipeline } from '../dispatch/pipeline.ts'
import { createEffectHost } from '../effects/create-effect-host.ts'
import type { RunOptions } from '../effects/effect-host.ts'
import { checkEffects, createEffectSet } from '../effects/effect-set.ts'
import { createPendingWork, type PendingWork } from '../effects/pending-work.ts'
import type { Effect } from '../effects/types.ts'
import { checkOptions } from '../errors/check-options.ts'
import { usageError } from '../errors/usage-error.ts'
import type { Origin, Plugin } from '../plugins/plugin.ts'
import { createPluginSet } from '../plugins/plugin-set.ts'
import { selectRoot } from '../selectors/selector.ts'
import { sliceKey } from '../slices/slice-key.ts'
import { createSliceSet } from '../slices/slice-set.ts'
import type { SliceLike } from '../slices/types.ts'
import { createSubscribers } from './subscribers.ts'
import type { AnyMiddleware, DispatchExtension, RootState, Store, StoreOptions } from './types.ts'

/** A store whose `dispatch` also takes what its middleware does. */
type Extended<S, Middlewares> =
  unknown extends DispatchExtension<Middlewares> ? S : S & { dispatch: DispatchExtension<Middlewares> }

const FROM_APP: Origin = { source: 'app' }

/**
 * Makes a store of slices, or around one Redux reducer.
 *
 * Subscribers, plugins and effects all get actions in the reducer's order. What one of them throws goes to
 * `onError`, and the others go on. All effects listen before any of their output is dispatched, which
 * happens before this returns.
 * @example const store = createStore({ slices: [auth, cards], effects: [login, save], plugins: [devtools()] })
 */
export function createStore<
  const Slices extends readonly SliceLike[] = never,
  Reduced = never,
  Preloaded = Reduced,
  Dependencies = never,
  const Middlewares extends readonly AnyMiddleware[] = readonly AnyMiddleware[],
>(
  // One signature rather than overloads, so that a type error points at the option that has it.
  options: StoreOptions<Slices, Dependencies, Reduced, Preloaded, Middlewares>,
): Extended<
  Store<RootState<Slices, Reduced>, [Dependencies] extends [never] ? undefined : Dependencies>,
  Middlewares
>
export function createStore(options: StoreOptions<readonly SliceLike[], unknown, unknown, never>): unknown {
  if (!options?.slices === !options?.reducer) throw usageError('slices-or-reducer')
  checkOptions('createStore', options)
  const preloadedState = options.preloadedState as Record<string, unknown> | undefined
  let slices = options.slices && createSliceSet(options.slices, preloadedState, () => pipeline.isReducing())

  const plugins = createPluginSet(options.onError)
  const reportSubscriber = (error: unknown): void => {
    const action = queue.current?.action
    plugins.report(error, { source: 'subscriber', ...(action && { action }) })
  }
  const secretMask = createSecretMask()
  const loopGuard = createLoopGuard()
  let work: PendingWork | undefined
  const pendingWork = (): PendingWork | undefined => (work ??= createPendingWork())
  const queue = createDispatchQueue(deliver, reportSubscriber, loopGuard.endBatch)
  const pipeline = createPipeline(queue, loopGuard, secretMask)
  const subscribers = createSubscribers(queue, pipeline, reportSubscriber)
  const bus = createActionBus(reportSubscriber)
  const effectStates = new Subject<unknown>()
  const host = createEffectHost(queue, loopGuard, pipeline, bus, secretMask, effectStates, {
    dependencies: options.dependencies,
    countWork: (name, change) => pendingWork()?.count(name, change),
    report: plugins.report,
  })
  const effects = createEffectSet(host)
  const diagnostics = createDiagnostics(host, secretMask, options)
  const end = new Subject<never>()

  function deliver(change: Change): void {
    // Plugins first, so that a recording which is exported for a subscriber's error includes the action.
    if (change.action) plugins.deliver(change as ActionChange)
    diagnostics?.check(change)
    subscribers.deliver(change)
    if (!change.action) return
    try {
      effectStates.next(change.state)
    } catch (error) {
      // Only a teardown that throws gets this far.
      plugins.report(error, { source: 'effect' })
    }
    bus.deliver(change as ActionChange)
  }

  // A dispatch from inside a listener can be part of a loop too.
  const send = (action: unknown, origin: Origin): unknown =>
    queue.causeChain || queue.current
      ? pipeline.sendInAnswer(action, { origin, causeChain: queue.causeChain })
      : pipeline.send(action, origin)
  const dispatch = (action: unknown): unknown => send(action, FROM_APP)

  function dispose(): void {
    effects.dispose()
    // Deferred, so that listeners still get the `cancelled` actions of the tasks that were just stopped.
    queue.defer(() => {
      plugins.dispose()
      queue.notify(() => {
        subscribers.dispose()
        end.complete()
      })
    })
  }

  const firstEffects = checkEffects(options.effects)
  const layered = pipeline.build({
    reducer: (slices?.reducer ?? options.reducer) as Reducer<unknown>,
    preloadedState: slices?.preloaded ?? preloadedState,
    middleware: (options.middleware ?? []) as readonly Middleware[],
    enhancers: options.enhancers ?? [],
    history: plugins.connect((options.plugins ?? []) as readonly Plugin[], pipeline.liveState, send),
    subscribe: subscribers.subscribe,
    onReducerError: (...args) => plugins.each((hooks) => hooks.onReducerError?.(...args)),
    storeActions: (state) => slices?.missingFrom(state as Record<string, unknown>) ?? [],
  })
  const state$ = subscribers.select(selectRoot)

  const store: Store = {
    ...layered,
    dispatch: dispatch as Store['dispatch'],
    state$,
    action$: new Observable<UnknownAction>((out) => {
      end.subscribe(out)
      return bus.listen(undefined, (change) => out.next(change.action))
    }),
    select: subscribers.select,
    settled: (settleOptions) => pendingWork()?.settled(settleOptions) ?? Promise.resolve(),
    run: (task: Effect<never, never>, payload?: unknown, runOptions?: RunOptions) =>
      effects.run(task, payload, dispatch, runOptions) as Promise<never>,
    add(feature) {
      const newEffects = checkEffects(feature.effects)
      const [slice] = feature.slices ?? []
      if (slice && !slices) throw usageError('no-slices', sliceKey(slice))
      if (feature.slices) slices?.add(feature.slices, feature.replace)
      diagnostics?.add(feature)
      queue.batch(() => {
        if (slice) pipeline.sendStoreActions()
        effects.start(newEffects)
      })
      return store as never
    },
    replaceReducer(next) {
      layered.replaceReducer(next)
      slices = undefined
    },
    // In a listener it is deferred, so that tasks first receive the requests that the reducer has taken.
    dispose: () => (queue.current ? queue.defer(dispose) : queue.batch(dispose)),
  }
  for (const key of [Symbol.observable ?? '@@observable', '@@observable'])
    Reflect.set(store, key, () => state$)

  queue.batch(() => {
    effects.start(firstEffects)
    diagnostics?.start()
    plugins.each((hooks) => hooks.onStart?.())
  })
  return store
}
