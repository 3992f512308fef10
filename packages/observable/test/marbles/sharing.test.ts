import { describeBoth } from './both-libraries.ts'

describeBoth('sharing', (rx, marbles) => {
  marbles('share subscribes once, until the last subscriber leaves', (t) => t.source.pipe(rx.share()))`
    source  -a-b-c-d|
            ^-----!
    result  -a-b
            ^---!
    result  ---b-c
            --^---!`

  marbles('share starts over after completion', (t) => t.source.pipe(rx.share()))`
    source  -a|
            ^-!
            ----^-!
    result  -a|
    result  -----a|
            ----^`

  marbles('share starts over after an error', (t) => t.source.pipe(rx.share()))`
    source  -a#
    result  -a#
    result  -----a#
            ----^`

  marbles('share can remember completion', (t) => t.source.pipe(rx.share({ resetOnComplete: false })))`
    source  -a|
            ^-!
    result  -a|
    result  ----|
            ----^`

  marbles('share can remember an error', (t) => t.source.pipe(rx.share({ resetOnError: false })))`
    source  -a#
            ^-!
    result  -a#
    result  ----#
            ----^`

  marbles('share can stay connected with no subscribers', (t) =>
    t.source.pipe(rx.share({ resetOnRefCountZero: false })),
  )`
    source  -a-b-c|
            ^-----!
    result  -a
            ^-!
    result  -----c|
            ----^`

  marbles('share can linger for the next subscriber', (t) =>
    t.source.pipe(rx.share({ resetOnRefCountZero: () => rx.timer(3) })),
  )`
    source  -a-b-c-----d|
            ^--------!
    result  -a
            ^-!
    result  -----c
            ----^-!`

  marbles('share can keep a result for a while', (t) =>
    t.source.pipe(rx.share({ connector: () => new rx.ReplaySubject(1), resetOnComplete: () => rx.timer(3) })),
  )`
    source  -a|
            ^-!
            -------^-!
    result  -a|
    result  ---(a|)
            ---^
    result  --------a|
            -------^`

  marbles('shareReplay replays the last values', (t) => t.source.pipe(rx.shareReplay(2)))`
    source  abc------d|
            ^---------!
    result  abc------d|
    result  ----(bc)-d|
            ----^`

  marbles('shareReplay stays connected, and replays after completion', (t) =>
    t.source.pipe(rx.shareReplay()),
  )`
    source  -a-b|
            ^---!
    result  -a
            ^-!
    result  ------(ab|)
            ------^`

  marbles('shareReplay with refCount disconnects and forgets', (t) =>
    t.source.pipe(rx.shareReplay({ bufferSize: 1, refCount: true })),
  )`
    source  -a-b|
            ^-!
            ----^---!
    result  -a
            ^-!
    result  -----a-b|
            ----^`

  marbles('shareReplay forgets values older than its window', (t) => t.source.pipe(rx.shareReplay(5, 3)))`
    source  a---b---|
    result  a---b---|
    result  -----b--|
            -----^`

  marbles('shareReplay tries again after an error', (t) => t.source.pipe(rx.shareReplay(1)))`
    source  -a#
    result  -a#
    result  -----a#
            ----^`

  marbles('connect shares one subscription within its selector', (t) =>
    t.source.pipe(rx.connect((shared) => rx.merge(shared, shared.pipe(rx.delay(1))))),
  )`
    source  -a--b--|
            ^------!
    result  -aa-bb-|`

  marbles('connect shares through the connector', (t) =>
    t.source.pipe(
      rx.connect((shared) => rx.concat(shared, shared), { connector: () => new rx.ReplaySubject(1) }),
    ),
  )`
    source  -a-b|
            ^---!
    result  -a-b(b|)`
})
