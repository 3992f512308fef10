import { describeBoth } from './both-libraries.ts'

describeBoth('rate limiting', (rx, marbles) => {
  marbles('debounceTime emits after a silence', (t) => t.source.pipe(rx.debounceTime(3)))`
    source  -a-b----c----|
            ^------------!
    result  ------b----c-|`

  marbles('debounceTime flushes on completion', (t) => t.source.pipe(rx.debounceTime(5)))`
    source  -a-|
    result  ---(a|)`

  marbles('debounceTime drops the waiting value on an error', (t) => t.source.pipe(rx.debounceTime(5)))`
    source  -a-#
    result  ---#`

  marbles('debounce restarts its wait at each value', (t) => t.source.pipe(rx.debounce(() => t.wait)))`
    source  -a-b----c|
            ^--------!
    wait    ---x
            -^-!
            ---^--!
            --------^!
    result  ------b--(c|)`

  marbles('debounce does not emit when the wait only completes', (t) =>
    t.source.pipe(rx.debounce(() => t.wait)),
  )`
    source  -a----|
    wait    -|
    result  ------(a|)`

  marbles('throttleTime emits, then ignores for a while', (t) => t.source.pipe(rx.throttleTime(3)))`
    source  -ab--cd--|
            ^--------!
    result  -a---c---|`

  marbles('throttleTime can emit at both edges', (t) =>
    t.source.pipe(rx.throttleTime(3, undefined, { leading: true, trailing: true })),
  )`
    source  -abc-----d---|
    result  -a--c----d---|`

  marbles('throttleTime completes after the trailing value', (t) =>
    t.source.pipe(rx.throttleTime(4, undefined, { leading: false, trailing: true })),
  )`
    source  -ab|
            ^--!
    result  -----(b|)`

  marbles('throttle is silent until its duration emits', (t) => t.source.pipe(rx.throttle(() => t.wait)))`
    source  -ab--c-|
            ^------!
    wait    ---x
            -^--!
            -----^-!
    result  -a---c-|`

  marbles('throttle starts a new silence with a trailing value', (t) =>
    t.source.pipe(rx.throttle(() => t.wait, { trailing: true })),
  )`
    source  -ab--c------|
    wait    ---x
            -^--!
            ----^--!
            -------^--!
    result  -a--b--c----|`

  marbles('auditTime emits the latest value after the time', (t) => t.source.pipe(rx.auditTime(3)))`
    source  -ab---c----|
            ^----------!
    result  ----b----c-|`

  marbles('auditTime completes after the waiting value', (t) => t.source.pipe(rx.auditTime(4)))`
    source  -a|
    result  -----(a|)`

  marbles('audit emits the latest value when its duration emits', (t) =>
    t.source.pipe(rx.audit(() => t.wait)),
  )`
    source  -ab---c----|
            ^----------!
    wait    ---x
            -^--!
            ------^--!
    result  ----b----c-|`

  marbles('sample emits only what is new at each signal', (t) => t.source.pipe(rx.sample(t.signal)))`
    source  -ab----c-d|
            ^---------!
    signal  ---x-x--x
            ^---------!
    result  ---b----c-|`

  marbles('sample outlives its signal', (t) => t.source.pipe(rx.sample(t.signal)))`
    source  -a--b-|
    signal  --x|
    result  --a---|`

  marbles('sampleTime emits what is new in each period', (t) => t.source.pipe(rx.sampleTime(3)))`
    source  -ab----c--d|
            ^----------!
    result  ---b-----c-|`
})
