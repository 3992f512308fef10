import { expect } from 'vitest'
import { describeBoth } from './both-libraries.ts'

describeBoth('transforming', (rx, marbles) => {
  const next = expect.objectContaining({ kind: 'N', value: 'a' })

  marbles('map projects each value with its index', (t) =>
    t.source.pipe(rx.map((value, index) => value + index)),
  )`
    source  -1-1-5-|
            ^------!
    result  -1-2-7-|`

  marbles('scan emits each running total', (t) => t.source.pipe(rx.scan((sum, value) => sum + value, 1)))`
    source  -1-2-3-|
            ^------!
    result  -2-4-7-|`

  marbles('scan without a seed starts at the first value', (t) =>
    t.source.pipe(rx.scan((sum, _, index) => sum + index)),
  )`
    source  -5-0-0-|
    result  -5-6-8-|`

  marbles('scan takes undefined as a seed', (t) => t.source.pipe(rx.scan((seed) => seed ?? 'u', undefined)))`
    source  -a-|
    result  -u-|`

  marbles('scan starts afresh for each subscriber', (t) =>
    t.source.pipe(rx.scan((sum, value) => sum + value, 0)),
  )`
    source  -1-2|
    result  -1-3|
    result  ---1-3|
            --^`

  marbles('pairwise emits each value with the one before', (t) => t.source.pipe(rx.pairwise()))`
    source  -a-b-c-|
            ^------!
    result  ---x-y-| ${{ x: ['a', 'b'], y: ['b', 'c'] }}`

  marbles('startWith emits its values before the source', (t) => t.source.pipe(rx.startWith('x', 'y')))`
    source  -----a|
            ^-----!
    result  (xy)-a|`

  marbles('endWith emits its values on completion', (t) => t.source.pipe(rx.endWith('x', 'y')))`
    source  -a-|
            ^--!
    result  -a-(xy|)`

  marbles('endWith adds nothing after an error', (t) => t.source.pipe(rx.endWith('x')))`
    source  -a-#
    result  -a-#`

  marbles('defaultIfEmpty fills an empty source', (t) => t.source.pipe(rx.defaultIfEmpty('x')))`
    source  ---|
            ^--!
    result  ---(x|)`

  marbles('defaultIfEmpty leaves other sources alone', (t) => t.source.pipe(rx.defaultIfEmpty('x')))`
    source  -a-|
    result  -a-|`

  marbles('materialize turns completion into a value', (t) => t.source.pipe(rx.materialize()))`
    source  -a-|
            ^--!
    result  -x-(y|) ${{ x: next, y: expect.objectContaining({ kind: 'C' }) }}`

  marbles('materialize turns an error into a value', (t) => t.source.pipe(rx.materialize()))`
    source  -a-#
    result  -x-(y|) ${{ x: next, y: expect.objectContaining({ kind: 'E', error: 'error' }) }}`

  marbles('dematerialize completes at a completion notice', (t) => t.source.pipe(rx.dematerialize()))`
    source  -x-y-x|
            ^--!
    result  -a-| ${{ x: { kind: 'N', value: 'a' }, y: { kind: 'C' } }}`

  marbles('dematerialize fails at an error notice', (t) => t.source.pipe(rx.dematerialize()))`
    source  -x-|
            ^!
    result  -# ${{ x: { kind: 'E', error: 'bad' }, error: 'bad' }}`

  marbles('dematerialize rejects what is not a notice', (t) => t.source.pipe(rx.dematerialize()))`
    source  -a-|
    result  -# ${{ error: expect.any(TypeError) }}`

  marbles('groupBy opens one stream for each key', (t) => t.source.pipe(rx.groupBy((value) => value % 2)))`
    source  -1-2-3-4-|
            ^--------!
    A       1---3---|
    B       2---4-|
    result  -A-B-----|`

  marbles('groupBy passes an error to every group', (t) => t.source.pipe(rx.groupBy((value) => value % 2)))`
    source  -1-2-#
    A       1---#
    B       2-#
    result  -A-B-#`

  marbles('groupBy labels each group with its key', (t) =>
    t.source.pipe(
      rx.groupBy((value) => value % 2),
      rx.map(({ key }) => key),
    ),
  )`
    source  -3-4-5|
    result  -1-0--|`

  marbles('groupBy maps the members with element', (t) =>
    t.source.pipe(rx.groupBy(() => 0, { element: (value) => value * 2 })),
  )`
    source  -1-2|
    A       2-4|
    result  -A--|`

  marbles('groupBy reopens a group after its duration', (t) =>
    t.source.pipe(rx.groupBy(() => 0, { duration: () => t.life })),
  )`
    source  -1-2---3-|
    life    ---x
            -^--!
            -------^-!
    A       1-2|
    B       3-|
    result  -A-----B-|`

  marbles('groupBy builds its groups with the connector', (t) =>
    t.source.pipe(rx.groupBy(() => 0, { connector: () => new rx.BehaviorSubject(9) })),
  )`
    source  -1----|
    A       (91)-|
    result  -A----|`

  marbles('groupBy keeps the source for a group that outlives it', (t) =>
    t.source.pipe(
      rx.groupBy((value) => value % 2),
      rx.take(1),
      rx.mergeAll(),
    ),
  )`
    source  -1-2-3-|
    result  -1---3-|`
})
