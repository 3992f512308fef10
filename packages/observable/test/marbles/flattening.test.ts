import { describeBoth } from './both-libraries.ts'

describeBoth('flattening', (rx, marbles) => {
  const after = (delay, value) => rx.of(value).pipe(rx.delay(delay))

  marbles('mergeMap runs inner streams side by side', (t) => t.source.pipe(rx.mergeMap((key) => t[key])))`
    source  -a-b|
            ^---!
    a       -1---2|
            -^-----!
    b       -3-|
            ---^--!
    result  --1-3-2|`

  marbles('mergeMap queues what exceeds its limit', (t) => t.source.pipe(rx.mergeMap(() => t.inner, 2)))`
    source  abc|
    inner   ---x|
            ^---!
            -^---!
            ----^---!
    result  ---xx--x|`

  marbles('mergeMap leaves everything when an inner stream fails', (t) =>
    t.source.pipe(rx.mergeMap((key) => t[key])),
  )`
    source  -a-b----|
            ^----!
    a       -1-----|
            -^---!
    b       --#
    result  --1--#`

  marbles('mergeMap passes the index and takes arrays', (t) =>
    t.source.pipe(rx.mergeMap((value, index) => [value, index])),
  )`
    source  a----b----|
    result  (a0)-(b1)-|`

  marbles('concatMap runs inner streams in turn', (t) => t.source.pipe(rx.concatMap((key) => t[key])))`
    source  -ab|
            ^--!
    a       -1-2|
            -^---!
    b       -3|
            -----^-!
    result  --1-2-3|`

  marbles('concatMap drops its queue on unsubscription', (t) => t.source.pipe(rx.concatMap(() => t.inner)))`
    source  ab|
    inner   -1--|
            ^--!
    result  -1
            ---!`

  marbles('switchMap leaves the old stream for the new', (t) => t.source.pipe(rx.switchMap((key) => t[key])))`
    source  -a--b|
            ^----!
    a       -1--2|
            -^--!
    b       -3-4|
            ----^---!
    result  --1--3-4|`

  marbles('switchMap waits for the source, and passes the index', (t) =>
    t.source.pipe(rx.switchMap((_, index) => [index])),
  )`
    source  -a-b--|
    result  -0-1--|`

  marbles('exhaustMap drops values while busy', (t) => t.source.pipe(rx.exhaustMap(() => t.inner)))`
    source  -a-b--c|
            ^------!
    inner   -1-2|
            -^---!
            ------^---!
    result  --1-2--1-2|`

  marbles('exhaustMap counts only the values it takes', (t) =>
    t.source.pipe(rx.exhaustMap((_, index) => t.inner.pipe(rx.map(() => index)))),
  )`
    source  ab--c---|
    inner   --x|
    result  --0---1-|`

  marbles('mergeAll runs streams side by side', (t) => t.source.pipe(rx.mergeAll()))`
    source  -A-B|
    A       -1---2|
            -^-----!
    B       -3|
            ---^-!
    result  --1-3-2|`

  marbles('mergeAll keeps to its limit', (t) => t.source.pipe(rx.mergeAll(1)))`
    source  AA|
    A       -1-|
            ^--!
            ---^--!
    result  -1--1-|`

  marbles('concatAll runs streams in turn', (t) => t.source.pipe(rx.concatAll()))`
    source  AB|
    A       --1|
            ^--!
    B       2|
            ---^!
    result  --12|`

  marbles('switchAll follows the newest stream', (t) => t.source.pipe(rx.switchAll()))`
    source  A--B|
    A       -1--2|
            ^--!
    B       -3|
            ---^-!
    result  -1--3|`

  marbles('exhaustAll ignores streams that come while busy', (t) => t.source.pipe(rx.exhaustAll()))`
    source  A-B|
    A       -1--2|
            ^----!
    B       -3|
            unused
    result  -1--2|`

  marbles('expand feeds each result back in', (t) =>
    t.source.pipe(rx.expand((value) => (value < 4 ? after(2, value * 2) : rx.EMPTY))),
  )`
    source  -1|
            ^-!
    result  -1-2-(4|)`

  marbles('expand holds back what exceeds its limit', (t) => t.source.pipe(rx.expand(() => t.pause, 1)))`
    source  ab|
    pause   ---|
            ^--!
            ---^--!
    result  a--b--|`

  marbles('mergeScan starts each step from the latest total', (t) =>
    t.source.pipe(rx.mergeScan((sum, value) => after(3, sum + value), 0)),
  )`
    source  12---4---|
            ^--------!
    result  ---12---6|`

  marbles('mergeScan with a limit of one loses no step', (t) =>
    t.source.pipe(rx.mergeScan((sum, value) => after(3, sum + value), 0, 1)),
  )`
    source  12-----|
    result  ---1--3|`

  marbles('switchScan abandons an unfinished step', (t) =>
    t.source.pipe(rx.switchScan((sum, value) => after(2, sum + value), 1)),
  )`
    source  12--4--|
            ^------!
    result  ---3--7|`
})
