import { describeBoth, fail } from './both-libraries.ts'

describeBoth('deprecated forms', (rx, marbles) => {
  const add = (a, b) => a + b
  const withIndexes = (outer, inner, outerIndex, innerIndex) =>
    [outer, inner, outerIndex, innerIndex].join('')

  marbles('Observable.create makes an observable', (t) =>
    rx.Observable.create((out) => t.source.subscribe(out)),
  )`
    source  -a-b|
            ^-!
    result  -a
            --!`

  marbles('empty completes, on a scheduler if given one', () =>
    rx.concat(rx.empty(), rx.empty(rx.animationFrameScheduler)),
  )`
    frames  --x
    result  --|`

  marbles('throwError takes a plain value', () => rx.throwError('plain'))`
    result  # ${{ error: 'plain' }}`

  marbles('mapTo replaces each value', (t) => t.source.pipe(rx.mapTo('x')))`
    source  -a-b|
            ^---!
    result  -x-x|`

  marbles('pluck follows a path as far as it goes', (t) => t.source.pipe(rx.pluck('user', 'id')))`
    source  -a-b|
            ^---!
    result  -1-u| ${{ a: { user: { id: 1 } }, b: { user: null }, u: undefined }}`

  marbles('flatMap merges', (t) => t.source.pipe(rx.flatMap(() => t.inner)))`
    source  ab|
    inner   --x|
            ^--!
            -^--!
    result  --xx|`

  marbles('concatMapTo runs one stream for each value in turn', (t) =>
    t.source.pipe(rx.concatMapTo(t.inner, add)),
  )`
    source  12|
    inner   -3|
            ^-!
            --^-!
    result  -4-5|`

  marbles('switchMapTo restarts one stream at each value', (t) =>
    t.source.pipe(rx.switchMapTo(t.inner, add)),
  )`
    source  12|
    inner   --3|
            ^!
            -^--!
    result  ---5|`

  marbles('combineAll combines the latest values', (t) => t.source.pipe(rx.combineAll(add)))`
    source  AB|
    A       1-2|
    B       -3|
    result  ---45|`

  marbles('retryWhen tries again at each signal', (t) =>
    t.source.pipe(rx.retryWhen((errors) => errors.pipe(rx.delay(2)))),
  )`
    source  a#
            ^!
            ---^!
            ------^!
    result  a--a--a
            --------!`

  marbles('retryWhen completes with its notifier', (t) => t.source.pipe(rx.retryWhen(() => t.signal)))`
    source  a#
    signal  --|
            -^-!
    result  a--|`

  marbles('retryWhen fails with its notifier', (t) =>
    t.source.pipe(rx.retryWhen((errors) => errors.pipe(rx.map(fail)))),
  )`
    source  a#
    result  a# ${{ error: 'thrown' }}`

  marbles('publish with refCount connects while it has subscribers', (t) =>
    t.source.pipe(rx.publish(), rx.refCount()),
  )`
    source  -a-b-c-d|
            ^-----!
    result  -a-b
            ^---!
    result  ---b-c
            --^---!`

  marbles('publish stays completed for late subscribers', (t) => t.source.pipe(rx.publish(), rx.refCount()))`
    source  -a|
            ^-!
    result  -a|
    result  ----|
            ----^`

  marbles('publish shares within a selector', (t) =>
    t.source.pipe(rx.publish((shared) => rx.zip(shared, shared, add))),
  )`
    source  -1-2|
            ^---!
    result  -2-4|`

  marbles('multicast with a factory starts over after completion', (t) =>
    t.source.pipe(
      rx.multicast(() => new rx.Subject()),
      rx.refCount(),
    ),
  )`
    source  -a|
            ^-!
            ----^-!
    result  -a|
    result  -----a|
            ----^`

  marbles('multicast shares within a selector', (t) =>
    t.source.pipe(
      rx.multicast(
        () => new rx.ReplaySubject(1),
        (shared) => rx.concat(shared, shared),
      ),
    ),
  )`
    source  -a-b|
            ^---!
    result  -a-b(b|)`

  for (const name of ['mergeMap', 'concatMap', 'switchMap', 'exhaustMap'])
    marbles(`${name} takes a result selector`, (t) => t.source.pipe(rx[name](() => t.inner, withIndexes)))`
      source  a---b---|
      inner   12|
      result  wx--yz--| ${{ w: 'a100', x: 'a201', y: 'b110', z: 'b211' }}`

  marbles('mergeMap takes a limit after a result selector', (t) =>
    t.source.pipe(rx.mergeMap(() => t.inner, add, 1)),
  )`
    source  12|
    inner   -3|
    result  -4-5|`

  marbles('combineLatest takes spread sources', (t) => rx.combineLatest(t.left, t.right))`
    left    1-|
    right   -2|
    result  -x| ${{ x: [1, 2] }}`

  marbles('forkJoin takes spread sources', (t) => rx.forkJoin(t.left, t.right))`
    left    1-|
    right   -2|
    result  --(x|) ${{ x: [1, 2] }}`

  for (const name of ['combineLatest', 'forkJoin', 'zip'])
    marbles(`${name} takes a result selector`, () =>
      rx.merge(rx[name]([[1], [2]], add), rx[name](rx.of(3), rx.of(4), add)),
    )`
      result  (37|)`
})
