import { expect } from 'vitest'
import { describeBoth } from './both-libraries.ts'

describeBoth('timing', (rx, marbles) => {
  marbles('delay shifts values, and completes after the last', (t) => t.source.pipe(rx.delay(3)))`
    source  -a-b|
            ^---!
    result  ----a-(b|)`

  marbles('delay does not hold back an error', (t) => t.source.pipe(rx.delay(3)))`
    source  -a-#
    result  ---#`

  marbles('delay waits until a date', (t) => t.source.pipe(rx.delay(new Date(4))))`
    source  -a----|
    result  ----a-|`

  marbles('delayWhen gives each value its own wait', (t) => t.source.pipe(rx.delayWhen((key) => t[key])))`
    source  -ab----|
            ^------!
    a       ----x-x
            -^---!
    b       -x
            --^!
    result  ---b-a-|`

  marbles('delayWhen drops a value whose wait only completes', (t) =>
    t.source.pipe(rx.delayWhen(() => t.wait)),
  )`
    source  -a--|
    wait    -|
    result  ----|`

  marbles('timeout fails after a long gap', (t) => t.source.pipe(rx.timeout(3)))`
    source  -a-b-----c|
            ^-----!
    result  -a-b--# ${{ error: expect.any(rx.TimeoutError) }}`

  marbles('timeout with first watches only the first value', (t) => t.source.pipe(rx.timeout({ first: 2 })))`
    source  -a-----b|
    result  -a-----b|`

  marbles('timeout allows different waits for first and each', (t) =>
    t.source.pipe(rx.timeout({ first: 5, each: 2 })),
  )`
    source  ----a---b|
    result  ----a-# ${{ error: expect.any(rx.TimeoutError) }}`

  marbles('timeout takes a date', (t) => t.source.pipe(rx.timeout(new Date(3))))`
    source  -----a|
    result  ---# ${{ error: expect.any(rx.TimeoutError) }}`

  marbles('timeout switches to a fallback', (t) =>
    t.source.pipe(rx.timeout({ each: 2, with: () => t.other })),
  )`
    source  -a----b|
            ^--!
    other   -c|
            ---^-!
    result  -a--c|`

  marbles('timeInterval measures the gaps', (t) => t.source.pipe(rx.timeInterval()))`
    source  -a--b|
            ^----!
    result  -x--y| ${{ x: { value: 'a', interval: 1 }, y: { value: 'b', interval: 3 } }}`

  marbles('timestamp notes the time of each value', (t) => t.source.pipe(rx.timestamp()))`
    source  --a|
            ^--!
    result  --x| ${{ x: { value: 'a', timestamp: 2 } }}`

  marbles('timestamp reads a given clock', (t) => t.source.pipe(rx.timestamp({ now: () => 99 })))`
    source  a|
    result  x| ${{ x: { value: 'a', timestamp: 99 } }}`

  marbles('observeOn delays values and errors alike', (t) =>
    t.source.pipe(rx.observeOn(rx.asyncScheduler, 2)),
  )`
    source  -a-#
            ^--!
    result  ---a-#`

  marbles('subscribeOn delays the subscription', (t) => t.source.pipe(rx.subscribeOn(rx.asyncScheduler, 2)))`
    source  -a|
            --^-!
    result  ---a|`

  marbles('subscribeOn never subscribes if cancelled in time', (t) =>
    t.source.pipe(rx.subscribeOn(rx.asyncScheduler, 3)),
  )`
    source  a|
            unused
    result  -
            -!`

  marbles('interval counts periods', () => rx.interval(2))`
    result  --0-1-2
            -------!`

  marbles('interval treats a negative period as zero', () => rx.interval(-5).pipe(rx.take(2)))`
    result  (01|)`

  marbles('timer emits once', () => rx.timer(3))`
    result  ---(0|)`

  marbles('timer goes on at a period', () => rx.timer(1, 3))`
    result  -0--1--2
            --------!`

  marbles('timer waits for a date, or not at all if it has passed', () => rx.timer(new Date(3)))`
    result  ---(0|)
    result  -----(0|)
            -----^`

  marbles('animationFrames measures from the subscription', () => rx.animationFrames())`
    frames  -x--x-x-x
    result  ----a-b ${{ a: { timestamp: 4, elapsed: 2 }, b: { timestamp: 6, elapsed: 4 } }}
            --^----!`

  marbles('animationFrames reads a given clock', () =>
    rx.animationFrames({ now: () => 50 }).pipe(rx.take(1)),
  )`
    frames  --x
    result  --(a|) ${{ a: { timestamp: 50, elapsed: 0 } }}`
})
