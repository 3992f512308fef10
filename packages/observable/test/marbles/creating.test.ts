import { expect, it, vi } from 'vitest'
import { describeBoth, fail, record } from './both-libraries.ts'

describeBoth('creating', (rx, marbles) => {
  const counting = { initialState: 1, condition: (n) => n < 4, iterate: (n) => n + 1 }

  it.each([
    ['of emits its arguments as they are', () => rx.of(1, [2], undefined), [1, [2], undefined, '|']],
    ['of nothing completes', () => rx.of(), ['|']],
    ['EMPTY completes', () => rx.EMPTY, ['|']],
    ['NEVER stays silent', () => rx.NEVER, []],
    ['range counts from a start', () => rx.range(5, 2), [5, 6, '|']],
    ['range with one argument counts from zero', () => rx.range(2), [0, 1, '|']],
    ['range with a negative count is empty', () => rx.range(5, -1), ['|']],
    ['generate loops like for', () => rx.generate(counting), [1, 2, 3, '|']],
    ['generate projects', () => rx.generate({ ...counting, resultSelector: String }), ['1', '2', '3', '|']],
    [
      'generate takes positions',
      () => rx.generate(2, counting.condition, counting.iterate, String),
      ['2', '3', '|'],
    ],
    [
      'generate needs no condition',
      () => rx.generate({ ...counting, condition: undefined }).pipe(rx.elementAt(8)),
      [9, '|'],
    ],
    ['from takes an array', () => rx.from([1, 2]), [1, 2, '|']],
    ['from takes an array-like', () => rx.from({ length: 1, 0: 'a' }), ['a', '|']],
    ['from takes a string', () => rx.from('ab'), ['a', 'b', '|']],
    ['from takes an iterable', () => rx.from(new Map([[1, 2]])), [[1, 2], '|']],
  ])('%s', (_, create, expected) => {
    expect(record(create())).toEqual(expected)
  })

  it('from returns an observable as it is', () => {
    expect(rx.from(rx.NEVER)).toBe(rx.NEVER)
  })

  it.each([null, undefined, 5, {}])('from rejects %s at once', (input) => {
    expect(() => rx.from(input)).toThrow(TypeError)
  })

  it('from closes a generator that is left early', () => {
    const log = []
    function* numbers() {
      try {
        for (let n = 0; n < 9; n++) yield log.push('made') && n
      } finally {
        log.push('closed')
      }
    }
    expect(record(rx.from(numbers()).pipe(rx.take(1)), log)).toEqual(['made', 0, '|', 'closed'])
  })

  it('from passes on what a generator throws', () => {
    function* broken() {
      yield 1
      fail()
    }
    expect(record(rx.from(broken()))).toEqual([1, { error: 'thrown' }])
  })

  it('throwError makes a new error for each subscriber', () => {
    let made = 0
    const source = rx.throwError(() => ++made)
    expect([record(source), record(source)]).toEqual([[{ error: 1 }], [{ error: 2 }]])
  })

  marbles('defer calls its factory for each subscriber', (t) => {
    const queue = [t.first, t.second]
    return rx.defer(() => queue.shift())
  })`
    first   -a|
            ^-!
    second  -b|
            ---^-!
    result  -a|
    result  ----b|
            ---^`

  marbles('iif decides at each subscription', (t) => rx.iif(() => rx.asyncScheduler.now() < 2, t.yes, t.no))`
    yes     -a|
            ^-!
    no      -b|
            ---^-!
    result  -a|
    result  ----b|
            ---^`

  it('using holds its resource until the stream ends', () => {
    const resource = { unsubscribe: vi.fn(), values: new rx.Subject() }
    const log = record(
      rx.using(
        () => resource,
        ({ values }) => values,
      ),
    )
    resource.values.next(1)
    expect(resource.unsubscribe).not.toHaveBeenCalled()
    resource.values.complete()
    expect(resource.unsubscribe).toHaveBeenCalledOnce()
    expect(log).toEqual([1, '|'])
  })

  it('using releases its resource on unsubscription', () => {
    const resource = new rx.Subscription()
    rx.using(
      () => resource,
      () => rx.NEVER,
    )
      .subscribe()
      .unsubscribe()
    expect(resource.closed).toBe(true)
  })

  it('using completes if it is given no stream', () => {
    expect(record(rx.using(rx.noop, rx.noop))).toEqual(['|'])
  })
})
