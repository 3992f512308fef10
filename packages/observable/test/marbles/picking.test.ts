import { expect } from 'vitest'
import { describeBoth, fail } from './both-libraries.ts'

describeBoth('picking one value', (rx, marbles) => {
  marbles('first leaves at the first value', (t) => t.source.pipe(rx.first()))`
    source  -a-b|
            ^!
    result  -(a|)`

  marbles('first waits for a value that fits', (t) =>
    t.source.pipe(rx.first((value, index) => value === index)),
  )`
    source  -5-1-2|
    result  ---(1|)`

  marbles('first fails if nothing fits', (t) => t.source.pipe(rx.first(() => false)))`
    source  -a|
    result  --# ${{ error: expect.any(rx.EmptyError) }}`

  marbles('first takes undefined as a default', (t) => t.source.pipe(rx.first(null, undefined)))`
    source  --|
    result  --(u|) ${{ u: undefined }}`

  marbles('last emits the last value that fits', (t) => t.source.pipe(rx.last((value) => value < 3)))`
    source  -1-2-3|
            ^-----!
    result  ------(2|)`

  marbles('last fails on an empty source', (t) => t.source.pipe(rx.last()))`
    source  --|
    result  --# ${{ error: expect.any(rx.EmptyError) }}`

  marbles('last falls back on a default', (t) => t.source.pipe(rx.last(() => false, 'x')))`
    source  -a|
    result  --(x|)`

  marbles('elementAt leaves at the given place', (t) => t.source.pipe(rx.elementAt(1)))`
    source  -a-b-c|
            ^--!
    result  ---(b|)`

  marbles('elementAt fails on a short source', (t) => t.source.pipe(rx.elementAt(1)))`
    source  -a|
    result  --# ${{ error: expect.any(rx.ArgumentOutOfRangeError) }}`

  marbles('elementAt falls back on a default', (t) => t.source.pipe(rx.elementAt(1, 'x')))`
    source  -a|
    result  --(x|)`

  marbles('find leaves at the first value that fits', (t) => t.source.pipe(rx.find((value) => value > 1)))`
    source  -1-2-3|
            ^--!
    result  ---(2|)`

  marbles('find emits undefined if nothing fits', (t) => t.source.pipe(rx.find(() => false)))`
    source  -a|
    result  --(u|) ${{ u: undefined }}`

  marbles('findIndex leaves with the place of the first fit', (t) =>
    t.source.pipe(rx.findIndex((value) => value > 'a')),
  )`
    source  -a-b-c|
            ^--!
    result  ---(1|)`

  marbles('findIndex emits -1 if nothing fits', (t) => t.source.pipe(rx.findIndex(() => false)))`
    source  -a|
    result  --(x|) ${{ x: -1 }}`

  marbles('single emits the only fit on completion', (t) =>
    t.source.pipe(rx.single((value) => value === 'b')),
  )`
    source  -a-b-c|
            ^-----!
    result  ------(b|)`

  marbles('single fails at a second fit', (t) => t.source.pipe(rx.single()))`
    source  -a-b-c|
            ^--!
    result  ---# ${{ error: expect.any(rx.SequenceError) }}`

  marbles('single fails if no value fits', (t) => t.source.pipe(rx.single(() => false)))`
    source  -a|
    result  --# ${{ error: expect.any(rx.NotFoundError) }}`

  marbles('single fails on an empty source', (t) => t.source.pipe(rx.single()))`
    source  --|
    result  --# ${{ error: expect.any(rx.EmptyError) }}`

  marbles('throwIfEmpty fails on an empty source', (t) => t.source.pipe(rx.throwIfEmpty()))`
    source  --|
            ^-!
    result  --# ${{ error: expect.any(rx.EmptyError) }}`

  marbles('throwIfEmpty makes its error with the factory', (t) =>
    t.source.pipe(rx.throwIfEmpty(() => 'nothing')),
  )`
    source  --|
    result  --# ${{ error: 'nothing' }}`

  marbles('throwIfEmpty leaves other sources alone', (t) => t.source.pipe(rx.throwIfEmpty(fail)))`
    source  -a|
    result  -a|`
})
