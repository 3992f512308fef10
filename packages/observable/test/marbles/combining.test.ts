import { describeBoth } from './both-libraries.ts'

describeBoth('combining latest values', (rx, marbles) => {
  const join = (...parts) => parts.join('')
  const pairs = { x: ['a', 1], y: ['b', 1], z: ['b', 2] }

  marbles('combineLatest emits once every source has spoken', (t) => rx.combineLatest([t.left, t.right]))`
    left    -a--b|
            ^----!
    right   --1---2|
            ^------!
    result  --x-y-z| ${pairs}`

  marbles('combineLatest takes a dictionary', (t) => rx.combineLatest({ name: t.left, age: t.right }))`
    left    -a|
    right   --1|
    result  --x| ${{ x: { name: 'a', age: 1 } }}`

  marbles('combineLatest of nothing completes', () => rx.combineLatest([]))`
    result  |`

  marbles('combineLatest leaves all sources on an error', (t) => rx.combineLatest([t.left, t.right]))`
    left    -a---|
            ^--!
    right   ---#
    result  ---#`

  marbles('combineLatestWith puts the source first', (t) => t.source.pipe(rx.combineLatestWith(t.right)))`
    source  -a--b|
            ^----!
    right   --1---2|
            ^------!
    result  --x-y-z| ${pairs}`

  marbles('combineLatestAll starts when the source completes', (t) => t.source.pipe(rx.combineLatestAll()))`
    source  AB|
    A       -a--b|
            --^----!
    B       --1|
            --^--!
    result  ----x-y| ${pairs}`

  marbles('combineLatestAll applies a projection', (t) => t.source.pipe(rx.combineLatestAll(join)))`
    source  AB|
    A       a|
    B       1|
    result  --x| ${{ x: 'a1' }}`

  marbles('withLatestFrom emits only for the source', (t) => t.source.pipe(rx.withLatestFrom(t.other)))`
    source  -c-a-b-b|
            ^-------!
    other   --1---2---|
            ^-------!
    result  ---x-y-z| ${pairs}`

  marbles('withLatestFrom outlives the others, and projects', (t) =>
    t.source.pipe(rx.withLatestFrom(t.other, ['!'], join)),
  )`
    source  ---a|
    other   1|
    result  ---x| ${{ x: 'a1!' }}`

  marbles('zip pairs by position, and ends with the shortest', (t) => rx.zip([t.left, t.right]))`
    left    ab|
            ^-!
    right   ---1-2-3|
            ^----!
    result  ---x-(z|) ${pairs}`

  marbles('zip takes spread sources and iterables', (t) => rx.zip(t.left, [1, 2, 3]))`
    left    -a-b-|
    result  -x-z-| ${pairs}`

  marbles('zip of nothing completes', () => rx.zip([]))`
    result  |`

  marbles('zipWith puts the source first', (t) => t.source.pipe(rx.zipWith(t.right)))`
    source  -a-b-|
            ^----!
    right   12------|
            ^----!
    result  -x-z-| ${pairs}`

  marbles('zipAll starts when the source completes', (t) => t.source.pipe(rx.zipAll()))`
    source  AB|
    A       ab---|
            --^----!
    B       -1-2----|
            --^----!
    result  ---x-z-| ${pairs}`

  marbles('zipAll applies a projection', (t) => t.source.pipe(rx.zipAll(join)))`
    source  AB|
    A       a-|
    B       1-|
    result  --x-| ${{ x: 'a1' }}`

  marbles('forkJoin emits the last values when all complete', (t) => rx.forkJoin([t.left, t.right]))`
    left    ab|
            ^-!
    right   -1-2|
            ^---!
    result  ----(z|) ${pairs}`

  marbles('forkJoin takes a dictionary', (t) => rx.forkJoin({ name: t.left, age: [1] }))`
    left    -a|
    result  --(x|) ${{ x: { name: 'a', age: 1 } }}`

  marbles('forkJoin gives up when a source is empty', (t) => rx.forkJoin([t.left, t.right]))`
    left    -a---|
            ^-!
    right   --|
    result  --|`

  marbles('forkJoin leaves all sources on an error', (t) => rx.forkJoin([t.left, t.right]))`
    left    -a---|
            ^-!
    right   --#
    result  --#`

  marbles('forkJoin of nothing completes', () => rx.forkJoin([]))`
    result  |`
})
