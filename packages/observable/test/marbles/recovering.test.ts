import { describeBoth } from './both-libraries.ts'

describeBoth('recovering and repeating', (rx, marbles) => {
  marbles('catchError continues with the replacement', (t) =>
    t.source.pipe(rx.catchError((error) => t[error])),
  )`
    source  -a#
            ^-!
    error   -b|
            --^-!
    result  -a-b|`

  marbles('catchError can start over with its second argument', (t) =>
    t.source.pipe(rx.catchError((_, caught) => caught)),
  )`
    source  -a#
            ^-!
            --^-!
            ----^!
    result  -a-a
            -----!`

  marbles('catchError does not catch its own replacement', (t) =>
    t.source.pipe(rx.catchError(() => t.other)),
  )`
    source  -#
    other   -b#
    result  --b#`

  marbles('retry gives up after the count', (t) => t.source.pipe(rx.retry(2)))`
    source  -a#
            ^-!
            --^-!
            ----^-!
    result  -a-a-a#`

  marbles('retry(0) passes the first error', (t) => t.source.pipe(rx.retry(0)))`
    source  -a#
            ^-!
    result  -a#`

  marbles('retry without a count goes on until unsubscribed', (t) => t.source.pipe(rx.retry()))`
    source  a-#
    result  a-a-a-a
            -------!`

  marbles('retry waits for a delay', (t) => t.source.pipe(rx.retry({ count: 1, delay: 3 })))`
    source  -a#
            ^-!
            -----^-!
    result  -a----a#`

  marbles('retry tells the delay function which try it is', (t) =>
    t.source.pipe(rx.retry({ count: 2, delay: (_, nth) => rx.timer(nth * 2) })),
  )`
    source  a#
    result  a--a----a#`

  marbles('retry completes when its notifier is empty', (t) =>
    t.source.pipe(rx.retry({ delay: () => t.signal })),
  )`
    source  a#
    signal  --|
            -^-!
    result  a--|`

  marbles('retry fails when its notifier does', (t) =>
    t.source.pipe(rx.retry({ delay: () => rx.throwError(() => 'enough') })),
  )`
    source  a#
    result  a# ${{ error: 'enough' }}`

  marbles('retry can reset its count at each value', (t) =>
    t.source.pipe(rx.retry({ count: 1, resetOnSuccess: true })),
  )`
    source  a-#
    result  a-a-a-a
            -------!`

  marbles('repeat runs the source that many times', (t) => t.source.pipe(rx.repeat(2)))`
    source  -a|
            ^-!
            --^-!
    result  -a-a|`

  marbles('repeat(0) never subscribes', (t) => t.source.pipe(rx.repeat(0)))`
    source  -a|
            unused
    result  |`

  marbles('repeat stops at an error', (t) => t.source.pipe(rx.repeat()))`
    source  -a#
    result  -a#`

  marbles('repeat waits between runs, but not after the last', (t) =>
    t.source.pipe(rx.repeat({ count: 2, delay: 3 })),
  )`
    source  a|
            ^!
            ----^!
    result  a---a|`

  marbles('repeat tells the delay function how many runs are done', (t) =>
    t.source.pipe(rx.repeat({ count: 3, delay: (runs) => rx.timer(runs * 2) })),
  )`
    source  a|
    result  a--a----a|`

  marbles('repeat completes when its notifier is empty', (t) =>
    t.source.pipe(rx.repeat({ delay: () => t.signal })),
  )`
    source  a|
    signal  --|
    result  a--|`

  marbles('onErrorResumeNext moves on however a source ends', (t) =>
    rx.onErrorResumeNext(t.bad, t.good, t.bad),
  )`
    bad     -a#
            ^-!
            ----^-!
    good    -b|
            --^-!
    result  -a-b-a|`

  marbles('onErrorResumeNext takes an array', (t) => rx.onErrorResumeNext([t.bad, ['b']]))`
    bad     -a#
    result  -a(b|)`

  marbles('onErrorResumeNextWith continues after the source', (t) =>
    t.source.pipe(rx.onErrorResumeNextWith(t.other)),
  )`
    source  -a#
            ^-!
    other   -b#
            --^-!
    result  -a-b|`
})
