import { Observable, Subject } from '@millrace/observable'
import type { Middleware, Reducer, UnknownAction } from 'redux'
import { createVault } from '../actions/secrets.ts'
import { createEffectSet } from '../effects/effect-set.ts'
import { misuse } from '../errors/misuse.ts'
import { selectRoot } from '../selectors/selector.ts'
import { createSliceSet } from '../slices/slice-set.ts'
import type { SliceLike } from '../slices/types.ts'
import { type ActionStep, createActionBus } from './action-bus.ts'
import { createPendingWork } from './pending-work.ts'
import { createPipeline } from './pipeline.ts'
import type { Origin, Plugin } from './plugin.ts'
import { createPluginSet } from './plugin-set.ts'
import { createLoopGuard } from './trail.ts'
import { createTurn, type Step } from './turn.ts'
import type { AnyMiddleware, DispatchExtension, RootState, Store, StoreOptions } from './types.ts'
import { createViews } from './views.ts'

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
  if (!options?.slices === !options?.reducer) throw misuse('slices-or-reducer')
  const preloadedState = options.preloadedState as Record<string, unknown> | undefined
  let slices = options.slices && createSliceSet(options.slices, preloadedState ?? undefined)

  const plugins = createPluginSet(options.onError)
  const reportSubscriber = (error: unknown): void => {
    const action = turn.step?.action
    plugins.report(error, { source: 'subscriber', ...(action && { action }) })
  }
  const vault = createVault()
  const loops = createLoopGuard()
  const work = createPendingWork()
  const turn = createTurn(deliver, reportSubscriber, loops.endTurn)
  const pipeline = createPipeline(turn, loops, vault)
  const views = createViews(turn, pipeline, reportSubscriber)
  const bus = createActionBus(reportSubscriber)
  const { dependencies } = options
  const effects = createEffectSet({
    turn,
    loops,
    pipeline,
    bus,
    vault,
    work,
    report: plugins.report,
    dependencies,
  })
  const end = new Subject<never>()

  function deliver(step: Step): void {
    // Plugins first, so that a recording which is made for a subscriber's error has the action behind it.
    if (step.action) plugins.deliver(step as ActionStep)
    views.deliver(step)
    if (!step.action) return
    effects.deliverState(step.state)
    bus.deliver(step as ActionStep)
  }

  // A call from within a listener can be part of a loop too.
  const send = (action: unknown, origin: Origin): unknown =>
    turn.trail || turn.step
      ? pipeline.sendInAnswer(action, origin, turn.trail)
      : pipeline.send(action, origin)
  const dispatch = (action: unknown): unknown => send(action, FROM_APP)

  function dispose(): void {
    effects.dispose()
    // Behind the `cancelled` actions that stopping the tasks has queued.
    turn.defer(() => {
      plugins.dispose()
      turn.notify(() => {
        views.dispose()
        end.complete()
      })
    })
  }

  const firstEffects = effects.check(options.effects)
  const layered = pipeline.open({
    reducer: (slices?.reducer ?? options.reducer) as Reducer<unknown>,
    preloadedState: slices?.preloaded ?? preloadedState,
    middleware: (options.middleware ?? []) as readonly Middleware[],
    enhancers: options.enhancers ?? [],
    history: plugins.connect((options.plugins ?? []) as readonly Plugin[], pipeline.liveState, send),
    subscribe: views.subscribe,
    onReducerError: (...args) => plugins.each((hooks) => hooks.onReducerError?.(...args)),
    repairs: (state) => slices?.missingFrom(state as Record<string, unknown>) ?? [],
  })
  const state$ = views.select(selectRoot)

  const store: Store = {
    ...layered,
    dispatch: dispatch as Store['dispatch'],
    state$,
    action$: new Observable<UnknownAction>((out) => {
      end.subscribe(out)
      return bus.listen(undefined, (step) => out.next(step.action))
    }),
    select: views.select,
    settled: work.settled,
    run: (task, ...[payload]) => effects.run(task, payload, dispatch),
    add(feature) {
      const newEffects = effects.check(feature.effects)
      const [slice] = feature.slices ?? []
      if (slice && !slices) throw misuse('no-slices', slice.reducerPath ?? slice.name)
      if (feature.slices) slices?.add(feature.slices, feature.replace)
      turn.hold(() => {
        if (slice) pipeline.repair()
        effects.start(newEffects)
      })
      return store as never
    },
    replaceReducer(next) {
      layered.replaceReducer(next)
      slices = undefined
    },
    // From a listener, it waits for tasks to hear of the requests that the reducer has taken.
    dispose: () => (turn.step ? turn.defer(dispose) : turn.hold(dispose)),
  }
  for (const key of [Symbol.observable ?? '@@observable', '@@observable'])
    Reflect.set(store, key, () => state$)

  turn.hold(() => {
    effects.start(firstEffects)
    plugins.each((hooks) => hooks.onStart?.())
  })
  return store
}
