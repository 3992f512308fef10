import { describeBoth } from './both-libraries.ts'

describeBoth('filtering', (rx, marbles) => {
  marbles('filter keeps what fits, given the index', (t) =>
    t.source.pipe(rx.filter((value, index) => value > index)),
  )`
    source  -1-1-3-|
            ^------!
    result  -1---3-|`

  marbles('ignoreElements passes only the ending', (t) => t.source.pipe(rx.ignoreElements()))`
    source  -a-b-#
            ^----!
    result  -----#`

  marbles('take leaves after enough values', (t) => t.source.pipe(rx.take(2)))`
    source  -a-b-c|
            ^--!
    result  -a-(b|)`

  marbles('take(0) never subscribes', (t) => t.source.pipe(rx.take(0)))`
    source  -a|
            unused
    result  |`

  marbles('takeLast emits the last values on completion', (t) => t.source.pipe(rx.takeLast(2)))`
    source  -a-b-c|
            ^-----!
    result  ------(bc|)`

  marbles('takeLast(0) never subscribes', (t) => t.source.pipe(rx.takeLast(0)))`
    source  -a|
            unused
    result  |`

  marbles('takeWhile leaves at the first misfit', (t) =>
    t.source.pipe(rx.takeWhile((value, index) => value > index)),
  )`
    source  -1-1-5|
            ^--!
    result  -1-|`

  marbles('takeWhile can include the misfit', (t) => t.source.pipe(rx.takeWhile((value) => value < 2, true)))`
    source  -1-2-1|
    result  -1-(2|)`

  marbles('takeUntil leaves both streams at the signal', (t) => t.source.pipe(rx.takeUntil(t.signal)))`
    source  -a-b-c|
            ^---!
    signal  ----x-x
            ^---!
    result  -a-b|`

  marbles('takeUntil ignores a signal that only completes', (t) => t.source.pipe(rx.takeUntil(t.signal)))`
    source  -a-b|
    signal  --|
    result  -a-b|`

  marbles('takeUntil never subscribes after an immediate signal', (t) =>
    t.source.pipe(rx.takeUntil(rx.of(1))),
  )`
    source  -a|
            unused
    result  |`

  marbles('skip drops the first values', (t) => t.source.pipe(rx.skip(2)))`
    source  -a-b-c|
            ^-----!
    result  -----c|`

  marbles('skipLast holds back the last values', (t) => t.source.pipe(rx.skipLast(2)))`
    source  -a-b-c-d|
            ^-------!
    result  -----a-b|`

  marbles('skipLast(0) holds nothing back', (t) => t.source.pipe(rx.skipLast(0)))`
    source  -a-b|
    result  -a-b|`

  marbles('skipWhile passes everything from the first misfit', (t) =>
    t.source.pipe(rx.skipWhile((value, index) => value > index)),
  )`
    source  -1-1-5|
            ^-----!
    result  ---1-5|`

  marbles('skipUntil opens at the signal and leaves it', (t) => t.source.pipe(rx.skipUntil(t.signal)))`
    source  -a-b-c|
            ^-----!
    signal  --x-x
            ^-!
    result  ---b-c|`

  marbles('skipUntil stays shut if the signal only completes', (t) => t.source.pipe(rx.skipUntil(t.signal)))`
    source  -a-b|
    signal  --|
    result  ----|`

  marbles('distinct drops every repeat', (t) => t.source.pipe(rx.distinct()))`
    source  -a-b-a-c|
            ^-------!
    result  -a-b---c|`

  marbles('distinct compares keys, and forgets them at a flush', (t) =>
    t.source.pipe(rx.distinct((value) => value % 2, t.flush)),
  )`
    source  -1-3-5-7|
    flush   ----x
            ^-------!
    result  -1---5--|`

  marbles('distinctUntilChanged drops repeats in a row', (t) => t.source.pipe(rx.distinctUntilChanged()))`
    source  -a-a-b-a|
            ^-------!
    result  -a---b-a|`

  marbles('distinctUntilChanged passes a first undefined, and every NaN', (t) =>
    t.source.pipe(rx.distinctUntilChanged()),
  )`
    source  -u-u-n-n|
    result  -u---n-n| ${{ u: undefined, n: Number.NaN }}`

  marbles('distinctUntilChanged compares with the last value emitted', (t) =>
    t.source.pipe(rx.distinctUntilChanged((old, now) => now - old < 2)),
  )`
    source  -1-2-3-4|
    result  -1---3--|`

  marbles('distinctUntilChanged compares keys', (t) =>
    t.source.pipe(rx.distinctUntilChanged(undefined, (value) => value % 2)),
  )`
    source  -1-3-2|
    result  -1---2|`

  marbles('distinctUntilKeyChanged compares one property', (t) =>
    t.source.pipe(rx.distinctUntilKeyChanged('id')),
  )`
    source  -a-b-c|
            ^-----!
    result  -a---c| ${{ a: { id: 1 }, b: { id: 1, more: true }, c: { id: 2 } }}`

  marbles('distinctUntilKeyChanged follows a comparer', (t) =>
    t.source.pipe(rx.distinctUntilKeyChanged('id', (a, b) => a > b)),
  )`
    source  -a-b-c|
    result  -a---c| ${{ a: { id: 2 }, b: { id: 1 }, c: { id: 2 } }}`
})
