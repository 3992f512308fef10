import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { describeBoth, fail, record } from './both-libraries.ts'

describeBoth('observables and subscriptions', (rx) => {
  it('subscribe takes up to three callbacks', () => {
    const log = []
    const note = (what) => log.push(what ?? 'done')
    rx.of(1).subscribe(note, null, note)
    rx.throwError(() => 'bad').subscribe(null, note)
    expect(log).toEqual([1, 'done', 'bad'])
  })

  it('subscribe calls an observer as a method', () => {
    const observer = { next: vi.fn() }
    rx.of(1).subscribe(observer)
    expect(observer.next.mock.contexts[0]).toBe(observer)
  })

  it('a producer gets a Subscriber, is not heard after its end, and is torn down', () => {
    const log = []
    const source = new rx.Observable((out) => {
      out.next(out instanceof rx.Subscriber)
      out.complete()
      out.next('late')
      return () => log.push('teardown')
    })
    expect(record(source, log)).toEqual([true, '|', 'teardown'])
  })

  it('a subscription runs each teardown once, in order, and late ones at once', () => {
    const log = []
    const subscription = new rx.Subscription(() => log.push(1))
    const removed = new rx.Subscription(fail)
    subscription.add(() => log.push(2))
    subscription.add(removed)
    subscription.add({ unsubscribe: () => log.push(3) })
    subscription.remove(removed)
    subscription.unsubscribe()
    subscription.unsubscribe()
    subscription.add(() => log.push(4))
    expect(log).toEqual([1, 2, 3, 4])
  })

  it('a subscription runs all teardowns before it throws their errors', () => {
    const subscription = new rx.Subscription(fail)
    const last = vi.fn()
    subscription.add(new rx.Subscription(fail))
    subscription.add(last)
    const error = expect.objectContaining({ name: 'UnsubscriptionError', errors: ['thrown', 'thrown'] })
    expect(() => subscription.unsubscribe()).toThrow(error)
    expect(last).toHaveBeenCalledOnce()
  })

  it('pipe applies functions from left to right', () => {
    expect(rx.pipe(Math.abs, Math.sqrt, rx.identity, String)(-9)).toBe('3')
    expect(rx.pipe()(1)).toBe(1)
    expect(rx.NEVER.pipe()).toBe(rx.NEVER)
    expect(rx.noop(1)).toBeUndefined()
  })

  it('isObservable tells observables from other inputs', () => {
    const inputs = [rx.EMPTY, new rx.Subject(), [], Promise.resolve(), null]
    expect(inputs.map(rx.isObservable)).toEqual([true, true, false, false, false])
  })

  const spying = (log) =>
    rx.tap(
      Object.fromEntries(
        ['subscribe', 'next', 'error', 'complete', 'unsubscribe', 'finalize'].map((hook) => [
          hook,
          (...args) => log.push([hook, ...args].join(' ')),
        ]),
      ),
    )

  it.each([
    ['completion', rx.of(1), ['subscribe', 'next 1', 'complete', 'finalize']],
    ['an error', rx.throwError(() => 'bad'), ['subscribe', 'error bad', 'finalize']],
    ['unsubscription', rx.NEVER, ['subscribe', 'unsubscribe', 'finalize']],
  ])('tap sees a life that ends in %s', (_, source, expected) => {
    const log = []
    source.pipe(spying(log)).subscribe({ error: rx.noop }).unsubscribe()
    expect(log).toEqual(expected)
  })

  it('tap sees each value first, and changes nothing', () => {
    const log = []
    expect(
      record(
        rx.of(1).pipe(
          rx.tap((n) => log.push(-n)),
          rx.tap(),
        ),
        log,
      ),
    ).toEqual([-1, 1, '|'])
  })

  it.each([
    ['complete', '|'],
    ['error', { error: 'bad' }],
  ])('finalize runs after the observer hears %s, upstream first', (end, heard) => {
    const log = []
    const source = new rx.Subject()
    record(source.pipe(...[1, 2].map((n) => rx.finalize(() => log.push(n)))), log)
    source[end]('bad')
    expect(log).toEqual([heard, 1, 2])
  })

  it('finalize runs after the teardown on unsubscription', () => {
    const log = []
    const source = new rx.Observable(() => () => log.push('teardown'))
    source
      .pipe(rx.finalize(() => log.push('finalize')))
      .subscribe()
      .unsubscribe()
    expect(log).toEqual(['teardown', 'finalize'])
  })
})

describeBoth('errors', (rx) => {
  it.each([
    ['ArgumentOutOfRangeError', [], 'argument out of range'],
    ['EmptyError', [], 'no elements in sequence'],
    ['NotFoundError', ['none'], 'none'],
    ['ObjectUnsubscribedError', [], 'object unsubscribed'],
    ['SequenceError', ['many'], 'many'],
    ['TimeoutError', [], 'Timeout has occurred'],
    ['UnsubscriptionError', [['a', 'b']], '2 errors occurred during unsubscription:\n1) a\n  2) b'],
  ])('%s is an Error with its name and message', (name, args, message) => {
    const error = new rx[name](...args)
    expect(error).toBeInstanceOf(Error)
    expect([error.name, error.message]).toEqual([name, message])
  })

  it('operators refuse impossible arguments at once', () => {
    expect(() => rx.elementAt(-1)).toThrow(rx.ArgumentOutOfRangeError)
    expect(() => rx.timeout({})).toThrow(TypeError)
    expect(() => rx.pluck()).toThrow('list of properties cannot be empty.')
  })
})

describeBoth('config', (rx) => {
  beforeEach(() => {
    vi.useFakeTimers()
  })
  afterEach(() => {
    vi.useRealTimers()
    Object.assign(rx.config, { onUnhandledError: null, onStoppedNotification: null })
  })

  it('an unhandled error is thrown from a timer', () => {
    rx.throwError(() => new Error('bad')).subscribe()
    expect(() => vi.runAllTimers()).toThrow('bad')
  })

  it.each([
    ['an error with no handler', () => rx.throwError(() => 'thrown').subscribe()],
    ['what next throws', () => rx.of(1).subscribe({ next: fail, error: rx.noop })],
    ['what error throws', () => rx.throwError(() => 1).subscribe({ error: fail })],
    ['what complete throws', () => rx.EMPTY.subscribe({ complete: fail })],
  ])('onUnhandledError later gets %s', (_, act) => {
    rx.config.onUnhandledError = vi.fn()
    act()
    expect(rx.config.onUnhandledError).not.toHaveBeenCalled()
    vi.runAllTimers()
    expect(rx.config.onUnhandledError.mock.calls).toEqual([['thrown']])
  })

  it('an observer that throws keeps its subscription', () => {
    rx.config.onUnhandledError = vi.fn()
    rx.of(1, 2).subscribe(fail)
    vi.runAllTimers()
    expect(rx.config.onUnhandledError).toHaveBeenCalledTimes(2)
  })

  it('onStoppedNotification later gets what is sent after the end', () => {
    const log = []
    rx.config.onStoppedNotification = (notification) => log.push(notification)
    new rx.Observable((out) => {
      out.complete()
      out.next(1)
      out.error('bad')
      out.complete()
    }).subscribe()
    expect(log).toEqual([])
    vi.runAllTimers()
    expect(log).toEqual([{ kind: 'N', value: 1 }, { kind: 'E', error: 'bad' }, { kind: 'C' }])
  })
})
