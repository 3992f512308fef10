import {
  config,
  isObservable,
  type Subscribable,
  type Unsubscribable,
  VirtualAction,
  VirtualTimeScheduler,
} from '@millrace/observable'
import { runEach, trapErrors } from '../errors/error-trap.ts'
import {
  type Message,
  message,
  parseMessages,
  parseSubscription,
  parseTime,
  type SubscriptionLog,
} from './diagram.ts'
import { createMarbleClock } from './marble-clock.ts'
import { type ColdObservable, coldSource, type HotObservable, hotSource, play } from './sources.ts'

type Values<T> = Record<string, T> | readonly T[]

// biome-ignore lint/suspicious/noExplicitAny: comparers that were written for RxJS read their arguments freely
type Comparer = (actual: any, expected: any) => unknown

/**
 * What the callback of `run` is given.
 * @example const test = ({ cold, expectObservable }: RunHelpers) => expectObservable(cold('a|')).toBe('a|')
 */
export interface RunHelpers {
  cold: TestScheduler['createColdObservable']
  hot: TestScheduler['createHotObservable']
  expectObservable: TestScheduler['expectObservable']
  expectSubscriptions: TestScheduler['expectSubscriptions']
  time: TestScheduler['createTime']
  flush(): void
  /** Lets an animation frame happen at each letter of the diagram. */
  animate(diagram: string): void
}

interface Expectation {
  actual: unknown
  expected?: unknown
}

/**
 * Marble tests, as in RxJS. Inside `run`, all operators and schedulers are on virtual time.
 * @example
 * new TestScheduler((actual, expected) => expect(actual).toEqual(expected)).run(({ cold, expectObservable }) => {
 *   expectObservable(cold('ab---|').pipe(debounceTime(2))).toBe('---b-|')
 * })
 */
export class TestScheduler extends VirtualTimeScheduler {
  assertDeepEqual: Comparer

  private inRun = false
  private unplayed: HotObservable<never>[] = []
  private expectations: Expectation[] = []

  /** `assertDeepEqual` must throw when its arguments differ. */
  constructor(assertDeepEqual: Comparer) {
    super(VirtualAction, 750)
    this.assertDeepEqual = assertDeepEqual
  }

  /** Calls `test`, lets all virtual time pass, and checks the expectations. An unhandled error fails it. */
  run<T>(test: (helpers: RunHelpers) => T): T {
    const before = { clock: config.clock, maxFrames: this.maxFrames, inRun: this.inRun }
    const clock = createMarbleClock(this)
    config.clock = clock
    this.maxFrames = Infinity
    this.inRun = true
    try {
      return this._failOnUnhandled(() => {
        const result = test({
          cold: this.createColdObservable.bind(this),
          hot: this.createHotObservable.bind(this),
          expectObservable: this.expectObservable.bind(this),
          expectSubscriptions: this.expectSubscriptions.bind(this),
          time: this.createTime.bind(this),
          flush: this.flush.bind(this),
          animate: (diagram) => {
            if (/[|#]/.test(diagram)) throw new Error('animate() must not complete or error.')
            clock.animate(this.parse(diagram).map(({ frame }) => frame))
          },
        })
        this.flush()
        return result
      })
    } finally {
      config.clock = before.clock
      this.maxFrames = before.maxFrames
      this.inRun = before.inRun
    }
  }

  /** The number of frames before the `|`. */
  createTime(diagram: string): number {
    return parseTime(diagram, this.inRun)
  }

  /** A source that plays the diagram anew for each subscriber. */
  createColdObservable<T = string>(diagram: string, values?: Values<T>, error?: unknown): ColdObservable<T> {
    if (diagram.includes('^')) throw new Error(`The cold diagram "${diagram}" cannot have a "^".`)
    return coldSource(this, this.parse(diagram, values, error))
  }

  /** A source that plays the diagram once. Frame 0 is at the `^`. */
  createHotObservable<T = string>(diagram: string, values?: Values<T>, error?: unknown): HotObservable<T> {
    const source = hotSource<T>(this, this.parse(diagram, values, error))
    this.unplayed.push(source as never)
    return source
  }

  /** Subscribes to `source`, at the `^` and until the `!` of `lifetime` if that is given. */
  expectObservable<T>(
    source: Subscribable<T>,
    lifetime?: string | null,
  ): {
    toBe(diagram: string, values?: unknown, error?: unknown): void
    toEqual(other: Subscribable<T>): void
  } {
    const log = parseSubscription(lifetime, this.inRun)
    const expectation: Expectation = { actual: this.watch(source, log) }
    this.expectations.push(expectation)
    return {
      toBe: (diagram, values, error) => {
        expectation.expected = this.parse(diagram, values, error, (value) =>
          isLogged(value) ? value.messages : value,
        )
      },
      toEqual: (other) => {
        expectation.expected = this.watch(other, log)
      },
    }
  }

  /** Checks the `subscriptions` of a cold or hot source against one diagram for each. */
  expectSubscriptions(actual: SubscriptionLog[]): { toBe(diagrams: string | string[]): void } {
    return {
      toBe: (diagrams) => {
        const logs = [diagrams].flat().map((diagram) => parseSubscription(diagram, this.inRun))
        this.expectations.push({ actual, expected: logs.filter((log) => log.subscribedFrame !== Infinity) })
      },
    }
  }

  /** Lets all virtual time pass, and checks the expectations so far. An unhandled error fails it. */
  override flush(): void {
    if (this.inRun) this._playAndCompare()
    else this._failOnUnhandled(() => this._playAndCompare())
  }

  private _failOnUnhandled<T>(test: () => T): T {
    // Checked in the frame of the error, as in RxJS, or an endless source would keep the test from ending.
    const trap = trapErrors(() => this.schedule(trap.check))
    let result: T | undefined
    try {
      runEach([() => (result = test()), trap.release, trap.check])
    } catch (error) {
      // Tests often share a scheduler, and the next one must not inherit what this one left undone.
      this._dropWork()
      this.unplayed = []
      this.expectations = []
      throw error
    }
    return result as T
  }

  private _playAndCompare(): void {
    for (const source of this.unplayed.splice(0)) play(this, source.messages, source)
    super.flush()
    const all = this.expectations
    this.expectations = all.filter(({ expected }) => !expected)
    for (const { actual, expected } of all) if (expected) this.assertDeepEqual(actual, expected)
  }

  private parse(
    diagram: string,
    values?: unknown,
    error?: unknown,
    adapt = (value: unknown) => value,
  ): Message[] {
    return parseMessages(
      diagram,
      this.inRun,
      (letter) => (values ? adapt(Reflect.get(values, letter)) : letter),
      error,
    )
  }

  private watch(
    source: Subscribable<unknown>,
    { subscribedFrame, unsubscribedFrame }: SubscriptionLog,
  ): Message[] {
    const messages: Message[] = []
    let subscription: Unsubscribable | undefined
    this.schedule(
      () => {
        subscription = this.record(source, 0, messages)
      },
      subscribedFrame === Infinity ? 0 : subscribedFrame,
    )
    this.schedule(() => subscription?.unsubscribe(), unsubscribedFrame)
    return messages
  }

  /** A value that is an observable is recorded as its own messages, timed from when it came. */
  private record(source: Subscribable<unknown>, start: number, messages: Message[]): Unsubscribable {
    return source.subscribe({
      next: (value) => {
        const inner: Message[] = []
        if (isObservable(value)) this.record(value, this.frame, inner)
        messages.push(message(this.frame - start, 'N', isObservable(value) ? inner : value))
      },
      error: (error) => messages.push(message(this.frame - start, 'E', undefined, error)),
      complete: () => messages.push(message(this.frame - start, 'C')),
    })
  }
}

function isLogged(value: unknown): value is ColdObservable<unknown> {
  return isObservable(value) && 'messages' in value
}
