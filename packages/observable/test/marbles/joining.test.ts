import { describeBoth } from './both-libraries.ts'

describeBoth('joining streams', (rx, marbles) => {
  marbles('concat subscribes to each source in turn', (t) => rx.concat(t.left, t.right))`
    left    -a|
            ^-!
    right   -b|
            --^-!
    result  -a-b|`

  marbles('concat stops at an error', (t) => rx.concat(t.left, t.right))`
    left    -a#
    right   -b|
            unused
    result  -a#`

  marbles('concatWith continues after the source', (t) => t.source.pipe(rx.concatWith(t.other, ['c'])))`
    source  -a|
            ^-!
    other   -b|
            --^-!
    result  -a-b(c|)`

  marbles('merge interleaves until all complete', (t) => rx.merge(t.left, t.right))`
    left    -a-c|
            ^---!
    right   --b--d|
            ^-----!
    result  -abc-d|`

  marbles('merge keeps to a limit', (t) => rx.merge(t.source, t.source, t.source, 2))`
    source  -a---|
            ^----!
            ^----!
            -----^----!
    result  -(aa)-a---|`

  marbles('merge of nothing completes', () => rx.merge())`
    result  |`

  marbles('mergeWith leaves the source when another fails', (t) => t.source.pipe(rx.mergeWith(t.other)))`
    source  -a---c|
            ^--!
    other   --b#
    result  -ab#`

  marbles('race follows the first to emit', (t) => rx.race(t.slow, t.fast))`
    slow    ---a|
            ^-!
    fast    --b-c|
            ^----!
    result  --b-c|`

  marbles('race ends if a source completes first', (t) => rx.race([t.slow, t.fast]))`
    slow    ---a|
            ^-!
    fast    --|
    result  --|`

  marbles('race skips the rest after an immediate winner', (t) => rx.race(rx.of('a'), t.slow))`
    slow    -b|
            unused
    result  (a|)`

  marbles('raceWith gives a tie to the source', (t) => t.source.pipe(rx.raceWith(t.other)))`
    source  -a-|
            ^--!
    other   -b-|
            ^!
    result  -a-|`

  marbles(
    'partition gives the fits first',
    (t) => rx.partition(t.source, (value, index) => value > index)[0],
  )`
    source  -1-1-3|
            ^-----!
    result  -1---3|`

  marbles(
    'partition gives the misfits second',
    (t) => rx.partition(t.source, (value, index) => value > index)[1],
  )`
    source  -1-1-3|
    result  ---1--|`
})
