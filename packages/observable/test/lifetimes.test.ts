import { getEventListeners } from 'node:events'
import { describe, expect, it, vi } from 'vitest'
import { ours as o } from './libraries.ts'

describe('for await', () => {
  it('buffers what comes sooner than it is read, and throws an error after the values before it', async () => {
    const seen = []
    const read = async () => {
      for await (const value of o.concat(
        [1, 2],
        o.timer(1),
        o.throwError(() => 'boom'),
      ))
        seen.push(value)
    }
    await expect(read()).rejects.toBe('boom')
    expect(seen).toEqual([1, 2, 0])
  })

  it('subscribes at the first read, and unsubscribes on break', async () => {
    const subject = new o.BehaviorSubject(1)
    const values = subject[Symbol.asyncIterator]()
    expect(subject.observed).toBe(false)
    for await (const _ of values) {
      expect(subject.observed).toBe(true)
      break
    }
    expect(subject.observed).toBe(false)
  })

  it('can be left while a read is waiting', async () => {
    const subject = new o.Subject()
    const values = subject[Symbol.asyncIterator]()
    const waiting = values.next()
    await values.return()
    expect([(await waiting).done, subject.observed]).toEqual([true, false])
  })
})

describe('an AbortSignal', () => {
  it.each([(signal) => signal, (signal) => ({ signal })])(
    'ends a subscription, even a synchronous one',
    (wrap) => {
      const controller = new AbortController()
      const seen = []
      o.range(Infinity).subscribe((n) => seen.push(n) === 3 && controller.abort(), wrap(controller.signal))
      expect(seen).toEqual([0, 1, 2])
    },
  )

  it('keeps the producer from starting if it has aborted', () => {
    const producer = vi.fn()
    expect(new o.Observable(producer).subscribe({}, AbortSignal.abort()).closed).toBe(true)
    expect(producer).not.toHaveBeenCalled()
  })

  it('is let go of when the stream ends', () => {
    const { signal } = new AbortController()
    const subject = new o.Subject()
    subject.subscribe({}, signal)
    expect(getEventListeners(signal, 'abort')).toHaveLength(1)
    subject.complete()
    expect(getEventListeners(signal, 'abort')).toHaveLength(0)
  })
})

it('`using` ends a subscription with its block', () => {
  const subject = new o.Subject()
  {
    using _ = subject.subscribe()
    expect(subject.observed).toBe(true)
  }
  expect(subject.observed).toBe(false)
})

it.each([
  ['oldest', (n) => n],
  ['newest', (n, count) => count - 1 - n],
  ['scattered', (n, count) => (n * 7919) % count],
])('looks at each subscriber a bounded number of times as all leave, %s first', (_, pick) => {
  const count = 5000
  const subject = new o.Subject()
  const parent = new o.Subscription()
  let looks = 0
  const subscriptions = Array.from({ length: count }, () => {
    const subscription = subject.subscribe()
    parent.add(subscription)
    // Any search or sweep has to read one of these.
    for (const field of ['closed', 'after']) {
      let value = subscription[field]
      Object.defineProperty(subscription, field, {
        get: () => ++looks && value,
        set: (next) => (value = next),
      })
    }
    return subscription
  })
  for (let n = 0; n < count; n++) subscriptions[pick(n, count)].unsubscribe()
  expect(subject.observed).toBe(false)
  expect(looks).toBeGreaterThan(count)
  expect(looks).toBeLessThan(count * 10)
})

describe('garbage', () => {
  async function isCollected(reference) {
    await new Promise((resolve) => setTimeout(resolve, 5))
    globalThis.gc()
    return reference.deref() === undefined
  }

  it('has an observer that left, while its subject and its subscription live on', async () => {
    const subject = new o.Subject()
    for (let n = 0; n < 5; n++) subject.subscribe()
    const observer = new WeakRef({ next() {} })
    const subscription = subject.pipe(o.map(o.identity), o.switchMap(o.of)).subscribe(observer.deref())
    expect(await isCollected(observer)).toBe(false)
    subscription.unsubscribe()
    expect([await isCollected(observer), subject.observed, subscription.closed]).toEqual([true, true, true])
  })

  it.each(
    Object.entries({
      mergeMap: o.mergeMap((value) => o.of(value)),
      concatMap: o.concatMap(async (value) => value),
      switchMap: o.switchMap((value) => o.NEVER.pipe(o.endWith(value))),
      exhaustMap: o.exhaustMap((value) => o.of(value)),
      debounceTime: o.debounceTime(0),
      delay: o.delay(0),
      observeOn: o.observeOn(o.asapScheduler),
      auditTime: o.auditTime(0),
      throttleTime: o.throttleTime(0),
      bufferCount: o.bufferCount(1),
      windowCount: o.pipe(o.windowCount(1), o.mergeAll()),
      zipWith: o.zipWith([1, 2, 3]),
      shareReplay: o.shareReplay(1),
      groupBy: o.pipe(o.groupBy(o.identity, { duration: () => o.timer(0) }), o.mergeAll()),
    }),
  )('has a value that %s is done with, while the stream goes on', async (_, operator) => {
    const subject = new o.Subject()
    const subscription = subject.pipe(operator).subscribe()
    const value = new WeakRef({})
    subject.next(value.deref())
    await new Promise((resolve) => setTimeout(resolve, 5))
    subject.next({})
    expect([await isCollected(value), subscription.closed]).toEqual([true, false])
    subscription.unsubscribe()
  })
})
