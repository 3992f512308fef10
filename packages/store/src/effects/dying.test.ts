import * as ours from '@millrace/observable'
import * as rx from 'rxjs'
import { describe, expect, it } from 'vitest'
import { added, inProduction, microtasks, warnings, watchedStore } from '../../test/fixtures.ts'
import { createAction, createEffect, createTask } from '../index.ts'

const { catchError, delay, filter, map, merge, of, repeat, retry, Subject, switchMap, take, takeUntil, tap } =
  ours
const [ask, stop, failed] = ['ask', 'stop', 'failed'].map((type) => createAction(type))
const down = new Error('server down')
const failures = { 'at once': () => ours.throwError(() => down), later: () => Promise.reject(down) }
const recover = catchError(() => of(failed()))

async function afterAsking(setup, ...actions) {
  const watched = watchedStore({ effects: [createEffect('answer', setup)] })
  for (const action of [ask(), ...actions]) {
    watched.store.dispatch(action)
    await microtasks()
  }
  watched.store.dispose()
  return watched
}

describe.each(Object.entries(failures))('an effect whose request fails %s', (_, failing) => {
  it.each([
    ['catchError', ({ on }) => on(ask).pipe(switchMap(failing), recover)],
    [
      'catchError to nothing',
      ({ on }) =>
        on(ask).pipe(
          switchMap(failing),
          catchError(() => ours.EMPTY),
        ),
    ],
    [
      'catchError, before takeUntil',
      ({ on }) => on(ask).pipe(switchMap(failing), recover, takeUntil(on(stop))),
    ],
    ['catchError, after take(5)', ({ on }) => on(ask).pipe(take(5), switchMap(failing), recover)],
    [
      'catchError, on action$',
      ({ action$ }) => action$.pipe(filter(ask.match), ours.concatMap(failing), recover),
    ],
    ['onErrorResumeNext', ({ on }) => ours.onErrorResumeNext(on(ask).pipe(switchMap(failing)), of(failed()))],
    [
      'RxJS’s catchError',
      ({ on }) =>
        on(ask).pipe(
          rx.switchMap(failing),
          rx.catchError(() => rx.of(failed())),
        ),
    ],
    [
      'catchError, after groupBy',
      ({ on }) =>
        on(ask).pipe(
          ours.groupBy(({ type }) => type),
          ours.mergeMap(switchMap(failing)),
          recover,
        ),
    ],
    [
      'catchError, whose inner stream waits for the same action',
      ({ on }) =>
        on(ask).pipe(
          switchMap(() => ours.from(failing()).pipe(takeUntil(on(ask)))),
          recover,
        ),
    ],
    ['catchError, after race', ({ on }) => ours.race(on(ask), on(stop)).pipe(switchMap(failing), recover)],
    [
      'catchError, inside another stream',
      ({ on }) => of(1).pipe(switchMap(() => on(ask).pipe(switchMap(failing), recover))),
    ],
  ])('is reported when an outer %s ends it', async (_, setup) => {
    const { errors } = await afterAsking(setup)
    expect(errors).toMatchObject([
      { source: 'effect', name: 'answer', stopped: true, error: { cause: down } },
    ])
    expect(errors[0].error.message).toMatch(/"answer" caught an error.*\nMove catchError to the inner stream/)
  })

  it('is reported in production too', async () => {
    inProduction()
    const { errors } = await afterAsking(({ on }) => on(ask).pipe(switchMap(failing), recover))
    expect(errors.map(({ error }) => error.message)).toEqual(['Millrace: effect-died (answer)'])
  })

  const caughtInside = switchMap(() => ours.from(failing()).pipe(recover))
  it.each([
    ['catches inside', ({ on }) => on(ask).pipe(caughtInside, takeUntil(on(stop)))],
    ['catches inside, and takes one answer', ({ on }) => on(ask).pipe(caughtInside, take(1))],
    ['takes one request', ({ on }) => on(ask).pipe(take(1), switchMap(failing), recover)],
    ['takes the first request', ({ on }) => on(ask).pipe(ours.first(), switchMap(failing), recover)],
    ['takes one answer', ({ on }) => on(ask).pipe(switchMap(failing), recover, take(1))],
    ['ends on its own failure', ({ on }) => on(ask).pipe(caughtInside, takeUntil(on(failed)))],
    ['repeats', ({ on }) => on(ask).pipe(switchMap(failing), recover, repeat(), takeUntil(on(stop)))],
    [
      'starts over',
      ({ on }) =>
        on(ask).pipe(
          switchMap(failing),
          catchError((_, caught) => caught),
        ),
    ],
    [
      'is stopped while it waits to retry',
      ({ on }) =>
        on(ask).pipe(switchMap(failing), retry({ delay: () => new Subject() }), takeUntil(on(stop))),
    ],
    [
      'can cancel its request',
      ({ on }) => on(ask).pipe(switchMap(() => ours.from(failing()).pipe(takeUntil(on(stop)), recover))),
    ],
    [
      'can cancel its one request',
      ({ on }) =>
        on(ask).pipe(
          take(1),
          switchMap(() => ours.from(failing()).pipe(takeUntil(on(stop)), recover)),
        ),
    ],
    [
      'races its request',
      ({ on }) => on(ask).pipe(switchMap(() => ours.race(on(stop), failing()).pipe(recover))),
    ],
    [
      'waits for a signal inside',
      ({ on }) => on(ask).pipe(switchMap(() => ours.from(failing()).pipe(ours.skipUntil(on(stop)), recover))),
    ],
    ['loads once as it starts', ({ on }) => ours.from(failing()).pipe(takeUntil(on(stop)), recover)],
    ['races once as it starts', ({ on }) => ours.race(on(stop), failing()).pipe(recover)],
    ['never listened', () => ours.from(failing()).pipe(recover)],
  ])('stays quiet if it %s', async (_, setup) => {
    const said = warnings()
    const { errors } = await afterAsking(setup, stop(), ask())
    expect([errors, said]).toEqual([[], []])
  })

  it('is warned of when one branch has died and misses an action', async () => {
    const said = warnings()
    const setup = ({ on }) => merge(on(ask).pipe(switchMap(failing), recover), on(stop).pipe(delay(1)))
    await afterAsking(setup)
    expect(said).toEqual([])
    await afterAsking(setup, ask(), ask())
    expect(said).toEqual([expect.stringMatching(/Effect "answer" missed "ask".*inner stream/)])
  })
})

it('reports an effect that an outer timeout and catchError have ended', async () => {
  const slow = ({ on }) =>
    on(ask).pipe(
      switchMap(() => ours.NEVER),
      ours.timeout(1),
      recover,
    )
  const { errors } = watchedStore({ effects: [createEffect('answer', slow)] })
  await expect
    .poll(() => errors)
    .toMatchObject([{ stopped: true, error: { cause: { name: 'TimeoutError' } } }])
})

it('does not warn of a missed action after an effect has been restarted', async () => {
  const said = warnings()
  const { errors } = await afterAsking(({ on }) => on(ask).pipe(switchMap(failures.later)), ask())
  expect([errors.map(({ error }) => error), said]).toEqual([[down, down], []])
})

describe('an effect that forgot { dispatch: false }', () => {
  const secret = createAction('secret', { secret: ['code'] })
  const task = createTask('task', { run: () => {} })
  const copying = () => (next) => (action) => next({ ...action, meta: { ...action.meta, seen: true } })

  it.each([
    ['alone', ask, 1, {}],
    ['twice over', ask, 2, {}],
    ['on an action with a secret', secret, 1, {}],
    ['on a task’s request', task, 1, { effects: [task] }],
    ['behind a middleware that copies', ask, 1, { middleware: [copying] }],
    [
      'beside an effect that answers',
      ask,
      1,
      { effects: [createEffect('b', ({ on }) => on(ask).pipe(map(() => stop())))] },
    ],
  ])('is stopped within 1,000 rounds %s', (_, creator, copies, options) => {
    const runs = Array(copies).fill(0)
    const logs = runs.map((_, at) =>
      createEffect(`log${at}`, ({ on }) => on(creator).pipe(tap(() => runs[at]++))),
    )
    const { store, errors } = watchedStore({ ...options, effects: [...logs, ...(options.effects ?? [])] })
    store.dispatch(creator({ code: 'abcd' }))
    expect(Math.max(...runs)).toBeLessThanOrEqual(1000)
    expect(errors.map(({ error }) => error.message)).toEqual([expect.stringMatching(/"log.*dispatch: false/)])
  })

  it('is told from a chain of one action that changes the state', () => {
    const step = added()
    const effect = createEffect('count', ({ on, getState }) =>
      on(added).pipe(filter(() => getState().counter.count < 5000)),
    )
    const { store, errors, count } = watchedStore({ effects: [effect] })
    store.dispatch(step)
    expect([count(), errors]).toEqual([5000, []])
  })

  it('is told from a chain that works through a list outside the state', () => {
    const next = ask()
    let left = 5000
    const effects = [
      createEffect('pop', ({ on }) =>
        on(ask).pipe(
          filter(() => --left > 0),
          map(() => stop(left)),
        ),
      ),
      createEffect('again', ({ on }) => on(stop).pipe(map(() => next))),
    ]
    const { store, errors } = watchedStore({ effects })
    store.dispatch(next)
    expect([left, errors]).toEqual([0, []])
  })
})
