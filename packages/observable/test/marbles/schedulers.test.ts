import { afterEach, describe, expect, it, vi } from 'vitest'
import { describeBoth, fail, record } from './both-libraries.ts'

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

describeBoth('schedulers', (rx, marbles) => {
  describe.each(['asyncScheduler', 'asapScheduler', 'queueScheduler', 'animationFrameScheduler'])(
    '%s',
    (name) => {
      it('runs delayed work on a timer, with its state', () => {
        vi.useFakeTimers({ now: 0 })
        const log = []
        rx[name].schedule((state) => log.push(state, rx[name].now()), 10, 'state')
        vi.advanceTimersByTime(50)
        expect(log).toEqual(['state', 10])
        expect(vi.getTimerCount()).toBe(0)
      })

      it('lets work schedule itself again until cancelled', () => {
        vi.useFakeTimers({ now: 0 })
        const times = []
        function work(delay) {
          times.push(Date.now())
          this.schedule(delay * 2, delay)
        }
        const action = rx[name].schedule(work, 10, 10)
        vi.advanceTimersByTime(45)
        action.unsubscribe()
        expect(times).toEqual([10, 20, 40])
        expect(vi.getTimerCount()).toBe(0)
      })
    },
  )

  it('queue runs now, asap in a microtask, and async on a timer', async () => {
    vi.useFakeTimers()
    const log = []
    for (const name of ['async', 'asap', 'queue']) rx[`${name}Scheduler`].schedule(() => log.push(name))
    expect(log).toEqual(['queue'])
    await Promise.resolve()
    expect(log).toEqual(['queue', 'asap'])
    vi.advanceTimersByTime(1)
    expect(log).toEqual(['queue', 'asap', 'async'])
  })

  it('asapScheduler skips cancelled work and keeps the rest in order', async () => {
    const log = []
    const actions = [1, 2, 3].map((n) => rx.asapScheduler.schedule(() => log.push(n)))
    actions[0].unsubscribe()
    await Promise.resolve()
    expect(log).toEqual([2, 3])
  })

  it('queueScheduler runs nested work after the current work', () => {
    const log = []
    rx.queueScheduler.schedule(() => {
      rx.queueScheduler.schedule(() => log.push('cancelled')).unsubscribe()
      rx.queueScheduler.schedule(() => log.push('inner'))
      log.push('outer')
    })
    expect(log).toEqual(['outer', 'inner'])
  })

  marbles('animationFrameScheduler gathers work for the next frame', (t) =>
    t.source.pipe(rx.observeOn(rx.animationFrameScheduler)),
  )`
    frames  ---x-----x--x
    source  ab---c----|
    result  ---(ab)--c--|`

  marbles('animationFrameScheduler repeats work once a frame', () =>
    rx.interval(0, rx.animationFrameScheduler).pipe(rx.take(3)),
  )`
    frames  -x--x-x-x
    result  -0--1-(2|)`

  it('animationFrameScheduler gives back a frame that nobody needs', () => {
    vi.stubGlobal(
      'requestAnimationFrame',
      vi.fn(() => 7),
    )
    vi.stubGlobal('cancelAnimationFrame', vi.fn())
    const actions = [1, 2].map(() => rx.animationFrameScheduler.schedule(fail))
    for (const action of actions) action.unsubscribe()
    expect(requestAnimationFrame).toHaveBeenCalledOnce()
    expect(cancelAnimationFrame.mock.calls).toEqual([[7]])
  })

  it('VirtualTimeScheduler runs work by time, then in order of scheduling', () => {
    const scheduler = new rx.VirtualTimeScheduler()
    const log = []
    const note = (name) => log.push(`${name}@${scheduler.now()}`)
    scheduler.schedule(note, 20, 'a')
    scheduler.schedule(note, 10, 'b')
    scheduler.schedule(note, 20, 'c')
    scheduler.schedule(note, 15, 'cancelled').unsubscribe()
    scheduler.flush()
    expect(log).toEqual(['b@10', 'a@20', 'c@20'])
  })

  it('VirtualTimeScheduler stops at maxFrames, and can go on', () => {
    const scheduler = new rx.VirtualTimeScheduler(rx.VirtualAction, 20)
    const log = record(rx.interval(10, scheduler))
    scheduler.flush()
    expect(log).toEqual([0, 1])
    scheduler.maxFrames = 30
    scheduler.flush()
    expect(log).toEqual([0, 1, 2])
  })

  it.each(
    Object.entries({
      auditTime: (on) => rx.auditTime(5, on),
      bufferTime: (on) => rx.bufferTime(5, on),
      debounceTime: (on) => rx.debounceTime(5, on),
      delay: (on) => rx.delay(5, on),
      sampleTime: (on) => rx.sampleTime(5, on),
      throttleTime: (on) => rx.throttleTime(5, on, { leading: false, trailing: true }),
      timeout: (on) => rx.pipe(rx.skip(1), rx.timeout({ each: 5, scheduler: on, with: () => [1] })),
      timer: (on) => rx.switchMap(() => rx.timer(5, on)),
      windowTime: (on) => rx.pipe(rx.windowTime(5, on), rx.skip(1)),
    }),
  )('%s keeps the time of a given scheduler', (_, create) => {
    const scheduler = new rx.VirtualTimeScheduler()
    const times = rx.map(() => scheduler.now())
    const log = record(new rx.BehaviorSubject(1).pipe(create(scheduler), rx.take(1), times))
    scheduler.flush()
    expect(log).toEqual([5, '|'])
  })
})
