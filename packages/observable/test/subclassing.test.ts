import { describe, expect, it } from 'vitest'
import { ours, rxjs } from './libraries.ts'

describe.each([
  ['Millrace', ours],
  ['RxJS', rxjs],
])('a subclass on %s', (_, lib) => {
  class Cart extends lib.BehaviorSubject {
    add(item) {
      this.next([...this.value, item])
    }
  }

  it('does not have its own `add` called when it observes a stream', () => {
    const cart = new Cart([])
    lib.NEVER.subscribe(cart)
    expect(cart.value).toEqual([])
  })

  it('does not have its own `add` called when it is a teardown', () => {
    const cart = new Cart([])
    const all = new lib.Subscription()
    all.add(cart)
    expect(cart.value).toEqual([])
    all.unsubscribe()
    expect(cart.closed).toBe(true)
  })

  const words = `
    produce ending failure subscribers present leave end assertOpen current
    bufferSize windowTime clock past size time forget last completed`
    .trim()
    .split(/\s+/)

  it.each(['Subject', 'BehaviorSubject', 'ReplaySubject', 'AsyncSubject'])(
    'of %s may give its members everyday names',
    (name) => {
      const own = Object.fromEntries(words.map((word) => [word, 'mine']))
      const subject = Object.assign(new lib[name](1), own)
      const log = []
      subject.subscribe({ next: (value) => log.push(value), complete: () => log.push('done') })
      subject.next(2)
      subject.complete()
      expect(log.slice(-2)).toEqual([2, 'done'])
      expect({ ...subject }).toMatchObject(own)
    },
  )
})
