import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, it, vi } from 'vitest'
import { ours } from '../libraries.ts'
import { describeBoth, fail, record, recordAll } from './both-libraries.ts'

describeBoth('asynchronous inputs', (rx) => {
  async function* letters(end = rx.noop) {
    yield* 'ab'
    end()
  }
  const stream = (end) =>
    new ReadableStream({
      start: (controller) => controller.enqueue('a'),
      pull: end,
    })

  describe.each([
    ['from', rx.from],
    ['scheduled', (input) => rx.scheduled(input, rx.asapScheduler)],
  ])('%s', (_, convert) => {
    it.each([
      ['a promise', () => Promise.resolve('a'), ['a', '|']],
      ['a rejection', () => Promise.reject('bad'), [{ error: 'bad' }]],
      ['an async iterable', () => letters(), ['a', 'b', '|']],
    ])('follows %s', async (_, create, expected) => {
      expect(await recordAll(convert(create()))).toEqual(expected)
    })

    it('drops the result of a promise after unsubscription', async () => {
      const next = vi.fn()
      convert(Promise.resolve(1)).subscribe(next).unsubscribe()
      await sleep(0)
      expect(next).not.toHaveBeenCalled()
    })
  })

  it.each([
    ['a failing async iterable', () => letters(fail), ['a', 'b', { error: 'thrown' }]],
    ['a failing ReadableStream', () => stream(fail), ['a', { error: 'thrown' }]],
  ])('from passes on the error of %s', async (_, create, expected) => {
    expect(await recordAll(rx.from(create()))).toEqual(expected)
  })

  it.each([
    ['from', rx.from],
    ['scheduled on timers', (input) => rx.scheduled(input, rx.asyncScheduler)],
  ])('%s reads a ReadableStream to its end, and unlocks it', async (_, convert) => {
    const input = stream((controller) => controller.close())
    expect(await recordAll(convert(input))).toEqual(['a', '|'])
    await sleep(0)
    expect(input.locked).toBe(false)
  })

  it('from closes an async generator that is left early', async () => {
    const input = letters()
    expect(await recordAll(rx.from(input).pipe(rx.take(1)))).toEqual(['a', '|'])
    await sleep(0)
    expect((await input.next()).done).toBe(true)
  })

  it.each([
    ['an array', [1, 2]],
    ['an iterable', new Set([1, 2])],
    ['an observable', rx.of(1, 2)],
  ])('scheduled delivers %s only when the scheduler runs', (_, input) => {
    const scheduler = new rx.VirtualTimeScheduler()
    const log = record(rx.scheduled(input, scheduler))
    expect(log).toEqual([])
    scheduler.flush()
    expect(log).toEqual([1, 2, '|'])
  })

  it('scheduled lets two sources take turns', async () => {
    const sources = [
      [1, 2],
      [3, 4],
    ].map((input) => rx.scheduled(input, rx.asapScheduler))
    expect(await recordAll(rx.merge(...sources))).toEqual([1, 3, 2, 4, '|'])
  })

  it('scheduled rejects what is not a stream', () => {
    expect(() => rx.scheduled(5, rx.asapScheduler)).toThrow(TypeError)
  })
})

describeBoth('promises', (rx) => {
  it('firstValueFrom resolves with the first value and leaves', async () => {
    const source = new rx.Subject()
    const promise = rx.firstValueFrom(source)
    source.next(1)
    expect(source.observed).toBe(false)
    expect(await promise).toBe(1)
  })

  it('lastValueFrom resolves with the last value', async () => {
    expect(await rx.lastValueFrom(rx.of(1, 2))).toBe(2)
  })

  describe.each(['firstValueFrom', 'lastValueFrom'])('%s', (name) => {
    it('rejects an empty source', () => expect(rx[name](rx.EMPTY)).rejects.toBeInstanceOf(rx.EmptyError))

    it('rejects with an error', () => expect(rx[name](rx.throwError(() => 'bad'))).rejects.toBe('bad'))

    it.each([7, undefined])('falls back on the default %s', async (defaultValue) => {
      expect(await rx[name](rx.EMPTY, { defaultValue })).toBe(defaultValue)
    })
  })

  it('toPromise gives the last value, undefined, or the error', async () => {
    expect(await rx.of(1, 2).toPromise()).toBe(2)
    expect(await rx.EMPTY.toPromise()).toBeUndefined()
    await expect(rx.throwError(() => 'bad').toPromise()).rejects.toBe('bad')
  })

  it('forEach resolves after the last value', async () => {
    const visit = vi.fn()
    await rx.of(1, 2).forEach(visit)
    expect(visit.mock.calls).toEqual([[1], [2]])
  })

  it('forEach rejects and leaves when its callback throws', async () => {
    const source = new rx.Subject()
    const promise = source.forEach(fail)
    source.next(1)
    expect(source.observed).toBe(false)
    await expect(promise).rejects.toBe('thrown')
  })
})

describe('fromAsync', () => {
  it('works once for each subscriber, and not before', async () => {
    let calls = 0
    const source = ours.fromAsync(async () => ++calls)
    expect(calls).toBe(0)
    expect(await recordAll(source)).toEqual([1, '|'])
    expect(await recordAll(source)).toEqual([2, '|'])
  })

  it('fails on a rejection or a throw', async () => {
    expect(await recordAll(ours.fromAsync(async () => fail()))).toEqual([{ error: 'thrown' }])
    expect(await recordAll(ours.fromAsync(fail))).toEqual([{ error: 'thrown' }])
  })

  it('aborts unfinished work, and ignores the rejection that follows', async () => {
    const work = vi.fn((signal) => sleep(1000, 'late', { signal }))
    const error = vi.fn()
    ours.fromAsync(work).subscribe({ error }).unsubscribe()
    expect(work.mock.calls[0][0].aborted).toBe(true)
    await sleep(0)
    expect(error).not.toHaveBeenCalled()
  })

  it('does not abort finished work', async () => {
    const signal = await ours.firstValueFrom(ours.fromAsync(async (signal) => signal))
    expect(signal.aborted).toBe(false)
  })
})
