import {
  createStore,
  type Effect,
  type Plugin,
  type SliceLike,
  type StateOf,
  type Store,
  type StoreOptions,
  type UnknownAction,
} from '@millrace/store'
import { EndlessTimersError, type VirtualClock, virtualClock } from '../clock/virtual-clock.ts'
import { runEach, throwFirst } from '../errors/error-trap.ts'

type State<Slices extends readonly SliceLike[], Reduced> = [Slices] extends [never]
  ? Reduced
  : StateOf<Slices>

/**
 * A real store on a virtual clock, with a log of its actions.
 * @example const typesOf = (harness: Harness<unknown, unknown>) => harness.actions.map((action) => action.type)
 */
export interface Harness<State, Dependencies> {
  readonly store: Store<State, Dependencies>
  readonly clock: VirtualClock
  /** Every action so far, those from start-up too. */
  readonly actions: readonly UnknownAction[]
  /** The same actions, as `[virtual time, type]`. */
  readonly timeline: readonly [time: number, type: string][]
  /** Lets time pass. Rejects with an unhandled error, or with one that a store with no `onError` has reported. */
  advance(milliseconds: number): Promise<void>
  /**
   * The same, until no timer is left but the polls and cache expiries of queries. It also rejects if a task is still
   * open by then.
   */
  runAll(): Promise<void>
  /** Disposes of the store and the clock. Throws an error that no `advance` or `runAll` has rejected with. */
  dispose(): void
}

/**
 * Takes the options of `createStore`. `dependencies` may be a function of the clock, for fakes that take time.
 * @example
 * const { store, timeline, runAll, dispose } = createHarness({ slices: [search], effects: [find] })
 * store.dispatch(find('mill'))
 * await runAll()
 * dispose()
 */
export function createHarness<
  const Slices extends readonly SliceLike[] = never,
  Dependencies = never,
  Reduced = never,
  Preloaded = Reduced,
>(
  options: Omit<StoreOptions<Slices, never, Reduced, Preloaded>, 'dependencies' | 'effects'> & {
    dependencies?:
      | Dependencies
      | ([Dependencies] extends [never] ? { call?: never; [name: string]: unknown } : never)
      | ((clock: VirtualClock) => Dependencies)
    effects?: readonly Effect<NoInfer<State<Slices, Reduced>>, NoInfer<Dependencies>>[]
  },
): Harness<State<Slices, Reduced>, Dependencies> {
  const clock = virtualClock()
  const actions: UnknownAction[] = []
  const timeline: [number, string][] = []
  const failures: Error[] = []
  const log: Plugin = {
    name: 'harness',
    connect: () => ({
      onAction({ action }) {
        actions.push(action)
        timeline.push([clock.now(), action.type])
      },
    }),
  }

  function throwReported(): void {
    throwFirst(failures.splice(0))
  }

  /** The clock cannot tell what repeats. The store's first error, or else its last action, usually does. */
  function explainEndless(error: unknown): never {
    if (!(error instanceof EndlessTimersError)) throw error
    const cause = failures.shift()
    if (cause) throw new Error(`${error.message} ${cause.message}`, { cause })
    const last = actions.at(-1)
    throw last ? new Error(`${error.message} The last action was "${last.type}".`) : error
  }

  try {
    const { dependencies } = options
    const store: Store = createStore({
      ...(options as { slices?: [] }),
      onError:
        options.onError ??
        ((cause, { source, name }) =>
          failures.push(
            new Error(`The store reported an error from ${source}${name ? ` "${name}"` : ''}: ${cause}`, {
              cause,
            }),
          )),
      dependencies:
        typeof dependencies === 'function'
          ? (dependencies as (clock: VirtualClock) => unknown)(clock)
          : dependencies,
      plugins: [log, ...((options.plugins ?? []) as Plugin[])],
    }) as Store
    return {
      store: store as never,
      clock,
      actions,
      timeline,
      advance: (milliseconds) => clock.advance(milliseconds).then(throwReported),
      async runAll() {
        await clock.runAll().catch(explainEndless)
        throwReported()
        await Promise.all([store.settled({ timeout: 0 }), clock.advance(0)])
      },
      dispose: () => runEach([() => store.dispose(), clock.dispose, throwReported]),
    }
  } catch (error) {
    // Why the store could not be made comes first; what went wrong before that is logged.
    const rethrow = (): never => {
      throw error
    }
    return runEach([rethrow, clock.dispose, throwReported]) as never
  }
}
