import { expect, it } from 'vitest'
import { describeBoth, fail, record } from './both-libraries.ts'

describeBoth('deprecated aliases', (rx, marbles) => {
  marbles('mergeMapTo starts one stream for each value', (t) => t.source.pipe(rx.mergeMapTo(t.inner)))`
    source  ab|
    inner   --x|
            ^--!
            -^--!
    result  --xx|`

  marbles('mergeMapTo takes a limit', (t) => t.source.pipe(rx.mergeMapTo(t.inner, 1)))`
    source  ab|
    inner   -x|
    result  -x-x|`

  marbles('mergeMapTo takes a selector and a limit', (t) =>
    t.source.pipe(rx.mergeMapTo(t.inner, (a, b) => a + b, 1)),
  )`
    source  12|
    inner   -3|
    result  -4-5|`

  marbles('timeoutWith switches when any value is late', (t) => t.source.pipe(rx.timeoutWith(3, t.other)))`
    source  -a-b-----c|
            ^-----!
    other   -x|
            ------^-!
    result  -a-b---x|`

  marbles('timeoutWith applies a date to the first value only', (t) =>
    t.source.pipe(rx.timeoutWith(new Date(3), t.other)),
  )`
    source  -a-----b|
    other   x|
            unused
    result  -a-----b|`

  it('timeoutWith waits on the scheduler that it is given', () => {
    const time = new rx.VirtualTimeScheduler()
    const log = record(rx.NEVER.pipe(rx.timeoutWith(new Date(9), ['late'], time)))
    time.flush()
    expect([log, time.now()]).toEqual([['late', '|'], 9])
  })

  it('timeoutWith refuses a missing argument', () => {
    expect(() => rx.timeoutWith(1)).toThrow(TypeError)
    expect(() => rx.timeoutWith(undefined, rx.EMPTY)).toThrow(TypeError)
  })
})

describeBoth('repeatWhen', (rx, marbles) => {
  marbles('repeats at each signal', (t) => t.source.pipe(rx.repeatWhen(rx.delay(2))))`
    source  a|
            ^!
            ---^!
            ------^!
    result  a--a--a
            --------!`

  marbles('lets the last round finish after its notifier', (t) =>
    t.source.pipe(rx.repeatWhen(() => t.signal)),
  )`
    source  a--|
    signal  -x|
            ---^-!
    result  a---a--|`

  marbles('completes with its notifier between rounds', (t) => t.source.pipe(rx.repeatWhen(() => t.signal)))`
    source  a|
    signal  --|
    result  a--|`

  marbles('passes on an error of the source', (t) => t.source.pipe(rx.repeatWhen(rx.identity)))`
    source  a#
            ^!
    result  a#`

  marbles('fails when its callback throws', (t) => t.source.pipe(rx.repeatWhen(fail)))`
    source  a|
    result  a# ${{ error: 'thrown' }}`

  it('tears down each synchronous round before the next', () => {
    const log = []
    const source = rx.of('a').pipe(rx.finalize(() => log.push('end')))
    record(source.pipe(rx.repeatWhen(rx.takeWhile((_, round) => round < 2))), log)
    expect(log.slice(0, 6)).toEqual(['a', 'end', 'a', 'end', 'a', '|'])
  })

  it('stops a synchronous source when its subscriber leaves', () => {
    expect(record(rx.of(1).pipe(rx.repeatWhen(rx.identity), rx.take(3)))).toEqual([1, 1, 1, '|'])
  })
})

describeBoth('the publish variants', (rx, marbles) => {
  marbles('publishReplay replays, also after completion', (t) =>
    t.source.pipe(rx.publishReplay(1), rx.refCount()),
  )`
    source  -a-b-|
            ^----!
    result  -a-b-|
    result  --ab-|
            --^
    result  -------(b|)
            -------^`

  marbles('publishReplay keeps its values between connections', (t) =>
    t.source.pipe(rx.publishReplay(), rx.refCount()),
  )`
    source  -a--|
            ^-!
            ---^---!
    result  -a
            ^-!
    result  ---aa--|
            ---^`

  marbles('publishReplay shares within a selector', (t) =>
    t.source.pipe(rx.publishReplay(1, undefined, (shared) => rx.concat(shared, shared))),
  )`
    source  -a-b|
            ^---!
    result  -a-b(b|)`

  it.each([[[]], [[undefined]], [[rx.identity]]])('publishReplay forgets by the clock after %o', (before) => {
    let time = 0
    const shared = rx.of('old').pipe(rx.publishReplay(1, 5, ...before, { now: () => time }))
    shared.connect?.()
    expect(record(shared)).toEqual(['old', '|'])
    time = 9
    expect(record(shared)).toEqual(['|'])
  })

  it('publishReplay has a subject for each source', () => {
    const operator = rx.publishReplay(1)
    rx.of('first').pipe(operator).connect()
    expect(record(rx.of('second').pipe(operator, rx.refCount())).slice(-2)).toEqual(['second', '|'])
  })
})

describeBoth('Notification', (rx) => {
  const { Notification } = rx

  it.each([
    ['N', Notification.createNext(1), 1, [1, '|']],
    ['E', Notification.createError('bad'), { error: 'bad' }, [{ error: 'bad' }]],
    ['C', Notification.createComplete(), '|', ['|']],
  ])('of kind %s reaches its callback, and becomes a stream', (kind, notification, heard, stream) => {
    const log = []
    const [next, error, complete] = [
      (value) => log.push(value),
      (error) => log.push({ error }),
      () => log.push('|'),
    ]
    notification.observe({ next, error, complete })
    notification.accept({ next, error, complete })
    notification.accept(next, error, complete)
    notification.do(next, error, complete)
    notification.observe({})
    expect(log).toEqual([heard, heard, heard, heard])
    expect(notification.kind).toBe(kind)
    expect(record(notification.toObservable())).toEqual(stream)
    expect(record(rx.of(notification).pipe(rx.dematerialize()))).toEqual(stream)
    expect(record(notification.toObservable().pipe(rx.materialize()))[0]).toEqual(notification)
  })
})
