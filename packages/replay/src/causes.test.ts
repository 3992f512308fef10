import * as streams from '@millrace/observable'
import { createAction, createEffect, createStore } from '@millrace/store'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { createRecorder, readRecording } from './index.ts'

const { asyncScheduler, concatMap, debounceTime, interval, map, mergeMap, of, pipe, switchMap, timer } =
  streams
const [asked, answered, other] = ['asked', 'answered', 'other'].map((type) => createAction(type))

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

/** The first request is the slower one. */
const request = (name) => new Promise((resolve) => setTimeout(resolve, name === 'a' ? 100 : 20, name))
const viaCallback = (name) =>
  new streams.Observable((out) => void request(name).then((value) => out.next(value)))
const lastOfEach = pipe(
  streams.filter((names) => names.length),
  map((names) => names.at(-1)),
)

/** Asks for a and b, 10 ms apart. Returns each answer, with the payload or type of its recorded cause. */
async function answersWith(operatorFor) {
  const recorder = createRecorder()
  const effect = createEffect('answer', ({ on }) =>
    on(asked).pipe(
      map(({ payload }) => payload),
      operatorFor(on),
      map((name) => answered(name)),
    ),
  )
  const store = createStore({
    slices: [],
    effects: [effect],
    plugins: [recorder],
    onError: expect.unreachable,
  })
  for (const action of [asked('a'), asked('b'), other()]) {
    store.dispatch(action)
    await vi.advanceTimersByTimeAsync(10)
  }
  await vi.advanceTimersByTimeAsync(1000)
  store.dispose()
  const { actions, details } = readRecording(recorder.export())
  return actions.flatMap(({ type, payload }, at) => {
    const cause = actions[details[at].origin.cause]
    return type === 'answered' ? `${payload} for ${cause?.payload ?? cause?.type}` : []
  })
}

it.each([
  ['mergeMap', mergeMap(request), 'ba'],
  ['mergeMap to a callback', mergeMap(viaCallback), 'ba'],
  ['concatMap', concatMap(request), 'ab'],
  [
    'concatMap whose queued answer is ready at once',
    concatMap((name) => (name === 'a' ? request(name) : of(name))),
    'ab',
  ],
  ['switchMap', switchMap(request), 'b'],
  ['exhaustMap', streams.exhaustMap(request), 'a'],
  [
    'an inner catchError',
    mergeMap((name) =>
      streams
        .from(request(name).then(Promise.reject.bind(Promise)))
        .pipe(streams.catchError((error) => of(error))),
    ),
    'ba',
  ],
  ['debounceTime and a request', pipe(debounceTime(50), switchMap(request)), 'b'],
  ['two requests in a row', pipe(mergeMap(request), concatMap(request)), 'ba'],
  ['debounce', streams.debounce(() => timer(50)), 'b'],
  ['delay', streams.delay(50), 'ab'],
  ['auditTime', streams.auditTime(50), 'b'],
  ['throttleTime', streams.throttleTime(50, asyncScheduler, { trailing: true }), 'ab'],
  ['sampleTime', streams.sampleTime(50), 'b'],
  ['observeOn', streams.observeOn(asyncScheduler, 50), 'ab'],
  ['bufferTime', pipe(streams.bufferTime(50), lastOfEach), 'b'],
  ['buffer', pipe(streams.buffer(interval(50)), lastOfEach), 'b'],
  [
    'bufferWhen',
    pipe(
      streams.bufferWhen(() => timer(50)),
      lastOfEach,
    ),
    'b',
  ],
  [
    'expand',
    pipe(
      streams.expand((name) => (name.length > 1 ? [] : request(name).then(() => `${name}!`))),
      streams.filter((name) => name[1]),
      map(([name]) => name),
    ),
    'ba',
  ],
  [
    'timeout',
    pipe(streams.timeout({ each: 50, with: ({ lastValue }) => request(lastValue) }), streams.skip(2)),
    'b',
  ],
  [
    'an outer catchError',
    pipe(
      mergeMap((name) => request(name).then(Promise.reject.bind(Promise))),
      streams.catchError((name) => streams.concat(of(name), streams.NEVER)),
    ),
    'b',
  ],
  ['mergeScan', streams.mergeScan((_, name) => request(name), ''), 'ba'],
])('records the trigger of each answer through %s', async (_, operator, order) => {
  expect(await answersWith(() => operator)).toEqual([...order].map((name) => `${name} for ${name}`))
})

it('names the action that an inner stream has waited for', async () => {
  const waiting = (on) => switchMap((name) => on(other).pipe(map(() => name)))
  expect(await answersWith(waiting)).toEqual(['b for other'])
})

it('gives no cause to what a timer of the effect’s own sends', async () => {
  const beside = () =>
    pipe(streams.ignoreElements(), streams.mergeWith(timer(50).pipe(mergeMap(() => request('t')))))
  expect(await answersWith(beside)).toEqual(['t for undefined'])
})

it('names each request’s own trigger when they wait for one shared stream', async () => {
  const token = of('a').pipe(switchMap(request), streams.shareReplay(1))
  const withToken = () => mergeMap((name) => token.pipe(switchMap(() => request(name))))
  expect(await answersWith(withToken)).toEqual(['b for b', 'a for a'])
})

it('does not take an action of another store for the cause', async () => {
  const foreign = createStore({ slices: [], plugins: [createRecorder()] })
  setTimeout(() => foreign.dispatch(other()), 50)
  expect(await answersWith(() => switchMap((name) => foreign.action$.pipe(map(() => name))))).toEqual([
    'b for b',
  ])
})
