import {
  BehaviorSubject,
  catchError,
  combineLatest,
  concatMap,
  defer,
  distinctUntilChanged,
  EMPTY,
  exhaustMap,
  filter,
  first,
  firstValueFrom,
  forkJoin,
  from,
  fromEvent,
  type GroupedObservable,
  groupBy,
  type MonoTypeOperatorFunction,
  map,
  mapTo,
  merge,
  mergeMap,
  Observable,
  type ObservableInput,
  type Observer,
  type OperatorFunction,
  of,
  partition,
  pipe,
  pluck,
  ReplaySubject,
  Subject,
  scan,
  startWith,
  switchMap,
  takeWhile,
  timeout,
  type UnsubscriptionError,
  withLatestFrom,
} from 'millrace/observable'
import {
  type ColdObservable,
  createHarness,
  type HotObservable,
  type SubscriptionLog,
  TestScheduler,
} from 'millrace/testing'
import * as rx from 'rxjs'
import { exactly } from './exactly.js'

type Cat = { kind: 'cat'; name: string }
type Dog = { kind: 'dog'; name: string }

declare const numbers: Observable<number>
declare const words: Observable<string>
declare const maybe: Observable<string | null>
declare const pets: Observable<Cat | Dog>
declare const isCat: (pet: Cat | Dog) => pet is Cat

// Tests narrow the values.
exactly<Observable<Cat>>()(pets.pipe(filter(isCat)))
exactly<Observable<Cat | null>>()(pets.pipe(first(isCat, null)))
exactly<[Observable<Cat>, Observable<Dog>]>()(partition(pets, isCat))
exactly<Observable<string>>()(maybe.pipe(filter(Boolean)))
exactly<Observable<string>>()(maybe.pipe(takeWhile(Boolean)))
exactly<Observable<string | null>>()(maybe.pipe(takeWhile(Boolean, true)))

// Combining keeps the shape of the inputs.
exactly<Observable<[number, string]>>()(combineLatest([numbers, words]))
exactly<Observable<{ id: number; ok: boolean }>>()(forkJoin({ id: numbers, ok: Promise.resolve(true) }))
exactly<Observable<number | string>>()(merge(numbers, words, 2))
exactly<Observable<[number, string]>>()(numbers.pipe(withLatestFrom(words)))
exactly<Observable<unknown>>()(combineLatest(JSON.parse('')))
exactly<Observable<unknown>>()(forkJoin(JSON.parse('')))

// Inner streams may be of any kind.
exactly<Observable<string | number>>()(numbers.pipe(switchMap((n) => (n ? words : Promise.resolve(n)))))
exactly<Observable<number>>()(numbers.pipe(catchError(() => EMPTY)))
exactly<Observable<number | string>>()(numbers.pipe(timeout({ each: 1, with: () => words })))
exactly<Observable<boolean>>()(from(rx.of(true)))
exactly<Observable<number | null>>()(numbers.pipe(startWith(null)))
exactly<Observable<string>>()(numbers.pipe(scan((text, n) => text + n, '')))
exactly<Promise<number | null>>()(firstValueFrom(numbers, { defaultValue: null }))
// @ts-expect-error A number is not a stream.
numbers.pipe(switchMap((n) => n))

// Only `element` decides what a group holds.
exactly<Observable<GroupedObservable<string, Cat | Dog>>>()(
  pets.pipe(groupBy((pet) => pet.name, { connector: () => new ReplaySubject(1) })),
)
exactly<Observable<GroupedObservable<string, number>>>()(
  pets.pipe(groupBy((pet) => pet.name, { element: (pet) => pet.name.length })),
)

// Events.
type Listen<Handler> = (name: string, handler: Handler) => void
declare const socket: Record<'on' | 'off', Listen<(pet: Cat) => void>>
declare const emitter: Record<
  'addListener' | 'removeListener',
  Listen<(...args: Parameters<typeof console.log>) => void>
>
exactly<Observable<Event>>()(fromEvent(document, 'click'))
exactly<Observable<KeyboardEvent>>()(fromEvent<KeyboardEvent>(document, 'keydown'))
exactly<Observable<Cat>>()(fromEvent(socket, 'pet'))
exactly<Observable<unknown>>()(fromEvent(emitter, 'line'))
exactly<Observable<string>>()(fromEvent<string>(emitter, 'line'))
exactly<Observable<number>>()(fromEvent(emitter, 'line', (line: string, n: number) => line.length + n))

// Custom operators.
const present = <T>(): OperatorFunction<T | null, T> => filter((value): value is T => value !== null)
const changes = <T>(): MonoTypeOperatorFunction<T> => pipe(distinctUntilChanged())
export const lazily = <T>(input: ObservableInput<T>): Observable<T> => defer(() => input)
exactly<Observable<string>>()(maybe.pipe(present(), changes()))

// Subclasses choose their own names.
export class Cart extends BehaviorSubject<string[]> {
  get current(): string[] {
    return this.value
  }
}
export class Channel extends Subject<string> {
  subscribers = 0
  end(): void {
    this.complete()
  }
}
export class History extends ReplaySubject<string> {
  size = 0
}

export const firstMessage = (error: UnsubscriptionError): string => error.errors[0].message

// The forms that tutorials teach.
exactly<Observable<string>>()(numbers.pipe(switchMap(() => words, undefined)))
exactly<Observable<string>>()(numbers.pipe(concatMap(() => words, undefined)))
exactly<Observable<string>>()(numbers.pipe(exhaustMap(() => words, undefined)))
exactly<Observable<string>>()(numbers.pipe(mergeMap(() => words, undefined, 2)))
exactly<Observable<string>>()(numbers.pipe(mapTo<number, string>('tick')))
exactly<Observable<string>>()(pets.pipe(pluck('name')))
exactly<Observable<string>>()(pets.pipe(pluck<Cat | Dog, 'name'>('name')))
exactly<Observable<number>>()(Observable.create((observer: Observer<number>) => observer.next(1)))
Observable.create((observer) => observer.next(1)).pipe(map((n: number) => n + 1))

// Marbles.
new TestScheduler((actual, expected) => actual.length === expected.length)
new TestScheduler((actual: object[], expected: object[]) => actual.length === expected.length).run(
  ({ cold, hot, expectObservable }) => {
    exactly<ColdObservable<string>>()(cold('a'))
    exactly<HotObservable<number>>()(hot('a', { a: 1 }))
    exactly<SubscriptionLog[]>()(cold('a').subscriptions)
    expectObservable(of(1)).toBe('(a|)', { a: 1 } as unknown)
  },
)

// The harness gives a function of the clock its type.
createHarness({ slices: [], dependencies: (clock) => ({ wait: () => clock.sleep(1) }) })

// The deprecated names that tutorials use.
declare const old: typeof import('millrace/observable')
exactly<Observable<string>>()(numbers.pipe(old.mergeMapTo(words, 2)))
exactly<Observable<boolean>>()(numbers.pipe(old.mergeMapTo(words, (n, word) => word.length > n, 2)))
exactly<Observable<number>>()(numbers.pipe(old.repeatWhen((done) => done.pipe(old.delay(1)))))
exactly<Observable<number | string>>()(numbers.pipe(old.timeoutWith(new Date(), words)))
exactly<Observable<number>>()(numbers.pipe(old.publishReplay(1), old.refCount()))
exactly<Observable<string>>()(numbers.pipe(old.publishReplay(1, 9, (shared) => shared.pipe(map(String)))))
exactly<Observable<number>>()(numbers.pipe(old.publishReplay(1, 9, undefined, old.asyncScheduler)))
exactly<Observable<number>>()(old.Notification.createNext(1).toObservable())
exactly<Observable<number>>()(
  of(old.Notification.createNext(1), old.Notification.createError('bad')).pipe(old.dematerialize()),
)
// @ts-expect-error concat makes an observable; the operator is concatWith
numbers.pipe(old.concat(words))

// Each library's `from` converts for its own operators and types.
exactly<Observable<string>>()(from(rx.of(1)).pipe(map((n) => n.toFixed())))
exactly<rx.Observable<number>>()(rx.from(numbers))
exactly<rx.Observable<string>>()(rx.of(1).pipe(rx.switchMap(() => words)))
// @ts-expect-error RxJS's `pipe` demands its own class, as the manual says.
rx.of(1).pipe(map((n: number) => n))

// An operator stays a plain function of our own class. An overload for RxJS's `pipe` would break these.
export const handWritten: OperatorFunction<number, string> = (source) => source.pipe(map(String))
export let chosen = map((n: number) => n.toFixed())
chosen = handWritten
