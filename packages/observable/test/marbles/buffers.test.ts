import { describeBoth } from './both-libraries.ts'

describeBoth('buffers', (rx, marbles) => {
  marbles('buffer emits at each signal, and on completion', (t) => t.source.pipe(rx.buffer(t.signal)))`
    source  -ab---c|
            ^------!
    signal  ---x-x
            ^------!
    result  ---x-y-(z|) ${{ x: ['a', 'b'], y: [], z: ['c'] }}`

  marbles('buffer drops its values on an error', (t) => t.source.pipe(rx.buffer(t.signal)))`
    source  -a---|
            ^--!
    signal  ---#
    result  ---#`

  marbles('bufferCount emits full buffers, then the rest', (t) => t.source.pipe(rx.bufferCount(2)))`
    source  -a-b-c|
            ^-----!
    result  ---x--(y|) ${{ x: ['a', 'b'], y: ['c'] }}`

  marbles('bufferCount can overlap', (t) => t.source.pipe(rx.bufferCount(2, 1)))`
    source  -a-b-c|
    result  ---x-y(z|) ${{ x: ['a', 'b'], y: ['b', 'c'], z: ['c'] }}`

  marbles('bufferCount can leave gaps', (t) => t.source.pipe(rx.bufferCount(1, 2)))`
    source  -a-b-c|
    result  -x---y| ${{ x: ['a'], y: ['c'] }}`

  marbles('bufferTime emits each span, even an empty one', (t) => t.source.pipe(rx.bufferTime(3)))`
    source  -ab----c|
            ^-------!
    result  ---x--y-(z|) ${{ x: ['a', 'b'], y: [], z: ['c'] }}`

  marbles('bufferTime opens buffers at an interval', (t) => t.source.pipe(rx.bufferTime(2, 4)))`
    source  -a-b-c-|
    result  --x---y| ${{ x: ['a'], y: ['c'] }}`

  marbles('bufferTime restarts its span when a buffer fills', (t) =>
    t.source.pipe(rx.bufferTime(4, null, 2)),
  )`
    source  -ab-c--|
    result  --x---y(z|) ${{ x: ['a', 'b'], y: ['c'], z: [] }}`

  marbles('bufferToggle collects from each opening to its closing', (t) =>
    t.source.pipe(rx.bufferToggle(t.open, () => t.close)),
  )`
    source  -a-b-c-d|
            ^-------!
    open    --x-x
            ^-------!
    close   ----x
            --^---!
            ----^---!
    result  ------x-(y|) ${{ x: ['b', 'c'], y: ['c', 'd'] }}`

  marbles('bufferWhen asks for a new closing each time', (t) => t.source.pipe(rx.bufferWhen(() => t.close)))`
    source  -ab-c--|
            ^------!
    close   ---x
            ^--!
            ---^--!
            ------^!
    result  ---x--y(z|) ${{ x: ['a', 'b'], y: ['c'], z: [] }}`
})
