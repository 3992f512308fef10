import { describe, expect, it } from 'vitest'
import { describeBoth, record } from './both-libraries.ts'

describeBoth('subjects', (rx, marbles) => {
  const fed = (source, subject) => {
    source.subscribe(subject)
    return subject.asObservable()
  }

  marbles('Subject gives each subscriber what comes after it joins', (t) => fed(t.hot, new rx.Subject()))`
    hot     -a-b-|
    result  -a-b-|
    result  ---b-|
            --^
    result  -------|
            -------^`

  marbles('BehaviorSubject starts with the current value', (t) => fed(t.hot, new rx.BehaviorSubject('x')))`
    hot     -a-b-|
    result  xa-b-|
    result  --ab-|
            --^
    result  -------|
            -------^`

  marbles('ReplaySubject replays even after an error', (t) => fed(t.hot, new rx.ReplaySubject(2)))`
    hot     -abc-#
    result  -abc-#
    result  -------(bc#)
            -------^`

  marbles('ReplaySubject forgets old values', (t) => fed(t.hot, new rx.ReplaySubject(9, 3)))`
    hot     -a-b-----|
    result  ----b----|
            ----^
    result  ---------|
            -------^`

  marbles('AsyncSubject emits its last value on completion', (t) => fed(t.hot, new rx.AsyncSubject()))`
    hot     -a-b-|
    result  -----(b|)
    result  -------(b|)
            -------^`

  marbles('AsyncSubject drops its value on an error', (t) => fed(t.hot, new rx.AsyncSubject()))`
    hot     -a-#
    result  ---#
    result  -----#
            -----^`

  describe.each(['Subject', 'BehaviorSubject', 'ReplaySubject', 'AsyncSubject'])('%s', (name) => {
    it('says whether it is observed', () => {
      const subject = new rx[name]()
      const subscription = subject.subscribe()
      expect(subject.observed).toBe(true)
      subscription.unsubscribe()
      expect(subject.observed).toBe(false)
    })

    it('ignores everything after its end', () => {
      const subject = new rx[name]()
      subject.complete()
      subject.next(1)
      subject.error('late')
      expect(record(subject)).toEqual(['|'])
    })

    it('refuses errors after its own unsubscribe', () => {
      const subject = new rx[name]()
      subject.unsubscribe()
      expect(subject.closed).toBe(true)
      expect(() => subject.error(1)).toThrow(rx.ObjectUnsubscribedError)
    })

    it('hides its input behind asObservable', () => {
      expect(new rx[name]().asObservable().next).toBeUndefined()
    })
  })

  it('Subject refuses values after its own unsubscribe', () => {
    const subject = new rx.Subject()
    subject.unsubscribe()
    expect(() => subject.next(1)).toThrow(rx.ObjectUnsubscribedError)
  })

  it('Subject skips subscribers that join or leave during a delivery', () => {
    const subject = new rx.Subject()
    const log = []
    subject.pipe(rx.take(1)).subscribe(() => {
      leaver.unsubscribe()
      record(subject, log)
    })
    const leaver = subject.subscribe(() => log.push('leaver'))
    subject.next(1)
    subject.next(2)
    expect(log).toEqual([2])
  })

  it('Subject delivers a re-entrant value first', () => {
    const subject = new rx.Subject()
    subject.subscribe((value) => value === 1 && subject.next(2))
    const log = record(subject)
    subject.next(1)
    expect(log).toEqual([2, 1])
  })

  it('BehaviorSubject shows its value, or throws its error', () => {
    const subject = new rx.BehaviorSubject(1)
    subject.next(2)
    expect([subject.value, subject.getValue()]).toEqual([2, 2])
    subject.error(new Error('bad'))
    expect(() => subject.value).toThrow('bad')
  })

  it('BehaviorSubject has no value after its own unsubscribe', () => {
    const subject = new rx.BehaviorSubject(1)
    subject.unsubscribe()
    expect(() => subject.value).toThrow(rx.ObjectUnsubscribedError)
  })

  it('ReplaySubject reads a given clock', () => {
    let time = 0
    const subject = new rx.ReplaySubject(9, 10, { now: () => time })
    for (time of [0, 5, 12]) subject.next(time)
    expect(record(subject)).toEqual([5, 12])
  })

  it('AsyncSubject with no value only completes', () => {
    expect(record(fed(rx.EMPTY, new rx.AsyncSubject()))).toEqual(['|'])
  })
})

describeBoth('connecting by hand', (rx, _, run) => {
  it.each([
    ['connectable', (source) => rx.connectable(source)],
    ['publish', (source) => source.pipe(rx.publish())],
    ['multicast', (source) => source.pipe(rx.multicast(new rx.Subject()))],
    ['ConnectableObservable', (source) => new rx.ConnectableObservable(source, () => new rx.Subject())],
  ])('%s runs its source once, from connect to disconnect', (_, create) => {
    run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold('-a-b-c|')
      const shared = create(source)
      rx.timer(2).subscribe(() => shared.connect())
      rx.timer(6).subscribe(() => shared.connect().unsubscribe())
      expectObservable(shared).toBe('---a-b')
      expectObservable(shared, '----^').toBe('-----b')
      expectSubscriptions(source.subscriptions).toBe('--^---!')
    })
  })

  it.each([
    [true, []],
    [false, [1, '|']],
  ])('connectable with resetOnDisconnect %s gives latecomers %j', (resetOnDisconnect, expected) => {
    const shared = rx.connectable(rx.of(1), { connector: () => new rx.ReplaySubject(), resetOnDisconnect })
    shared.connect()
    expect(record(shared)).toEqual(expected)
  })
})
