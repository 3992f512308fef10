import { describeBoth, fail } from './both-libraries.ts'

describeBoth('aggregating', (rx, marbles) => {
  marbles('reduce emits the total on completion', (t) =>
    t.source.pipe(rx.reduce((sum, value, index) => sum + value + index, 1)),
  )`
    source  -1-2-|
            ^----!
    result  -----(5|)`

  marbles('reduce emits the seed of an empty source', (t) => t.source.pipe(rx.reduce(fail, 7)))`
    source  --|
    result  --(7|)`

  marbles('reduce without a seed leaves an empty source empty', (t) => t.source.pipe(rx.reduce(fail)))`
    source  --|
    result  --|`

  marbles('count counts the values', (t) => t.source.pipe(rx.count()))`
    source  -a-b-|
            ^----!
    result  -----(2|)`

  marbles('count counts only what fits', (t) => t.source.pipe(rx.count((value, index) => value > index)))`
    source  -1-1-3|
    result  ------(2|)`

  marbles('max emits the greatest value', (t) => t.source.pipe(rx.max()))`
    source  -3-7-5|
            ^-----!
    result  ------(7|)`

  marbles('max follows a comparer', (t) => t.source.pipe(rx.max((a, b) => b - a)))`
    source  -3-2-5|
    result  ------(2|)`

  marbles('min emits the least value', (t) => t.source.pipe(rx.min()))`
    source  -3-2-5|
            ^-----!
    result  ------(2|)`

  marbles('min follows a comparer', (t) => t.source.pipe(rx.min((a, b) => b - a)))`
    source  -3-7-5|
    result  ------(7|)`

  marbles('toArray gives each subscriber an array of its own', (t) => t.source.pipe(rx.toArray()))`
    source  -a-b|
            ^---!
            -^---!
    result  ----(x|)
    result  -----(x|) ${{ x: ['a', 'b'] }}
            -^`

  marbles('toArray drops its values on an error', (t) => t.source.pipe(rx.toArray()))`
    source  -a-#
    result  ---#`

  marbles('every says no at the first misfit', (t) =>
    t.source.pipe(rx.every((value, index) => value > index)),
  )`
    source  -1-1-5|
            ^--!
    result  ---(n|) ${{ n: false }}`

  marbles('every says yes on completion', (t) => t.source.pipe(rx.every((value) => value > 0)))`
    source  -1-2|
    result  ----(y|) ${{ y: true }}`

  marbles('isEmpty says no at the first value', (t) => t.source.pipe(rx.isEmpty()))`
    source  --a-|
            ^-!
    result  --(n|) ${{ n: false }}`

  marbles('isEmpty says yes on completion', (t) => t.source.pipe(rx.isEmpty()))`
    source  --|
    result  --(y|) ${{ y: true }}`

  marbles('sequenceEqual ignores timing', (t) => t.source.pipe(rx.sequenceEqual(t.other)))`
    source  -a-b|
            ^---!
    other   ----ab-|
            ^------!
    result  -------(y|) ${{ y: true }}`

  marbles('sequenceEqual says no at the first difference', (t) => t.source.pipe(rx.sequenceEqual(t.other)))`
    source  -a-b---|
            ^---!
    other   --a-c--|
            ^---!
    result  ----(n|) ${{ n: false }}`

  marbles('sequenceEqual says no when one side is longer', (t) => t.source.pipe(rx.sequenceEqual(t.other)))`
    source  -a|
    other   -a--b-|
    result  ----(n|) ${{ n: false }}`

  marbles('sequenceEqual follows a comparer', (t) =>
    t.source.pipe(rx.sequenceEqual(t.other, (a, b) => a % 2 === b % 2)),
  )`
    source  -1-2|
    other   -3-4|
    result  ----(y|) ${{ y: true }}`
})
