import { EventEmitter, getEventListeners } from 'node:events'
import { expect, it, vi } from 'vitest'
import { describeBoth, fail, record, recordAll } from './both-libraries.ts'

describeBoth('events', (rx) => {
  it('fromEvent listens to an EventTarget only while subscribed', () => {
    const target = new EventTarget()
    const source = rx.fromEvent(target, 'ping')
    expect(getEventListeners(target, 'ping')).toHaveLength(0)
    const log = record(source.pipe(rx.take(1)))
    const event = new Event('ping')
    target.dispatchEvent(new Event('other'))
    target.dispatchEvent(event)
    expect(log[0]).toBe(event)
    expect(getEventListeners(target, 'ping')).toHaveLength(0)
  })

  it('fromEvent adds and removes with the same options', () => {
    const target = { addEventListener: vi.fn(), removeEventListener: vi.fn() }
    rx.fromEvent(target, 'ping', { capture: true }).subscribe().unsubscribe()
    expect(target.addEventListener.mock.calls).toEqual([['ping', expect.any(Function), { capture: true }]])
    expect(target.removeEventListener.mock.calls).toEqual(target.addEventListener.mock.calls)
  })

  it('fromEvent gives several arguments of a Node emitter as an array', () => {
    const emitter = new EventEmitter()
    const log = record(rx.fromEvent(emitter, 'data').pipe(rx.take(3)))
    for (const args of [[], [1], [2, 3]]) emitter.emit('data', ...args)
    expect(log).toEqual([undefined, 1, [2, 3], '|'])
    expect(emitter.listenerCount('data')).toBe(0)
  })

  it('fromEvent takes an on/off emitter', () => {
    const emitter = { on: vi.fn((_, handler) => handler('hello')), off: vi.fn() }
    expect(record(rx.fromEvent(emitter, 'data').pipe(rx.take(1)))).toEqual(['hello', '|'])
    expect(emitter.off.mock.calls).toEqual(emitter.on.mock.calls)
  })

  it('fromEvent listens to every member of a list', () => {
    const list = { length: 2, 0: new EventEmitter(), 1: new EventEmitter() }
    const log = record(rx.fromEvent(list, 'data').pipe(rx.take(2)))
    list[1].emit('data', 'b')
    list[0].emit('data', 'a')
    expect(log).toEqual(['b', 'a', '|'])
    expect(list[0].listenerCount('data') + list[1].listenerCount('data')).toBe(0)
  })

  it('fromEvent spreads the arguments into a result selector', () => {
    const emitter = new EventEmitter()
    const log = record(rx.fromEvent(emitter, 'data', (a, b) => a + b))
    emitter.emit('data', 1, 2)
    expect(log).toEqual([3])
  })

  it.each([{}, null, undefined])('fromEvent rejects %s at once', (target) => {
    expect(() => rx.fromEvent(target, 'data')).toThrow(TypeError)
  })

  it('fromEventPattern hands the handler and its token to the remover', () => {
    const add = vi.fn(() => 'token')
    const remove = vi.fn()
    const log = record(rx.fromEventPattern(add, remove).pipe(rx.take(2)))
    const [handler] = add.mock.calls[0]
    handler(1)
    handler(2, 3)
    expect(log).toEqual([1, [2, 3], '|'])
    expect(remove.mock.calls).toEqual([[handler, 'token']])
  })

  it('fromEventPattern gives an empty array for an event with no arguments', () => {
    expect(record(rx.fromEventPattern((handler) => handler()))).toEqual([[]])
  })

  it('fromEventPattern takes a result selector', () => {
    expect(record(rx.fromEventPattern((handler) => handler(1, 2), undefined, Math.max))).toEqual([2])
  })
})

describeBoth('callbacks', (rx) => {
  const echo = (...args) => args.pop()(...args)

  it.each([
    [[], undefined],
    [[1], 1],
    [
      [1, 2],
      [1, 2],
    ],
  ])('bindCallback and bindNodeCallback emit the results %j as %j', (results, value) => {
    expect(record(rx.bindCallback(echo)(...results))).toEqual([value, '|'])
    expect(record(rx.bindNodeCallback(echo)(null, ...results))).toEqual([value, '|'])
  })

  it('bindCallback calls once, on first subscription, and remembers the result', () => {
    const work = vi.fn()
    const source = rx.bindCallback(work)()
    expect(work).not.toHaveBeenCalled()
    const early = [record(source), record(source)]
    work.mock.calls[0][0]('done')
    expect([...early, record(source)]).toEqual(Array(3).fill(['done', '|']))
    expect(work).toHaveBeenCalledOnce()
  })

  it.each(['bindCallback', 'bindNodeCallback'])('%s keeps this', (name) => {
    const work = vi.fn()
    const owner = { work: rx[name](work) }
    owner.work().subscribe()
    expect(work.mock.contexts[0]).toBe(owner)
  })

  it.each(['bindCallback', 'bindNodeCallback'])('%s passes on what the function throws', (name) => {
    expect(record(rx[name](fail)())).toEqual([{ error: 'thrown' }])
  })

  it('bindNodeCallback fails on any first argument but null or undefined', () => {
    expect(record(rx.bindNodeCallback(echo)('bad', 1))).toEqual([{ error: 'bad' }])
    expect(record(rx.bindNodeCallback(echo)(0, 1))).toEqual([{ error: 0 }])
  })

  it('bindCallback and bindNodeCallback take a result selector', () => {
    expect(record(rx.bindCallback(echo, Math.max)(1, 2))).toEqual([2, '|'])
    expect(record(rx.bindNodeCallback(echo, Math.max)(null, 1, 2))).toEqual([2, '|'])
  })

  it('bindCallback calls later when given a scheduler', async () => {
    const work = vi.fn(echo)
    const done = recordAll(rx.bindCallback(work, rx.asapScheduler)(1))
    expect(work).not.toHaveBeenCalled()
    expect(await done).toEqual([1, '|'])
  })
})
