import { describeBoth } from './both-libraries.ts'

describeBoth('windows', (rx, marbles) => {
  marbles('window starts a new stream at each signal', (t) => t.source.pipe(rx.window(t.signal)))`
    source  -ab-c-|
            ^-----!
    signal  ---x
            ^-----!
    A       -ab|
    B       -c-|
    result  A--B--|`

  marbles('window passes an error to the open window too', (t) => t.source.pipe(rx.window(t.signal)))`
    source  -a---|
            ^--!
    signal  ---#
    A       -a-#
    result  A--#`

  marbles('windowCount closes a window when it is full', (t) => t.source.pipe(rx.windowCount(2)))`
    source  -a-b-c|
            ^-----!
    A       -a-(b|)
    B       --c|
    result  A--B--|`

  marbles('windowCount can overlap', (t) => t.source.pipe(rx.windowCount(2, 1)))`
    source  -a-b-|
    A       -a-(b|)
    B       --b-|
    C       --|
    result  AB-C-|`

  marbles('windowTime starts a new stream each span', (t) => t.source.pipe(rx.windowTime(3)))`
    source  -ab-c|
            ^----!
    A       -ab|
    B       -c|
    result  A--B-|`

  marbles('windowTime opens windows at an interval', (t) => t.source.pipe(rx.windowTime(2, 4)))`
    source  -a-b-c-|
    A       -a|
    B       -c|
    result  A---B--|`

  marbles('windowTime restarts its span when a window fills', (t) =>
    t.source.pipe(rx.windowTime(4, null, 2)),
  )`
    source  -ab-c--|
    A       -a(b|)
    B       --c-|
    C       -|
    result  A-B---C|`

  marbles('windowToggle runs from each opening to its closing', (t) =>
    t.source.pipe(rx.windowToggle(t.open, () => t.close)),
  )`
    source  -a-b-c-d-|
            ^--------!
    open    --x-x
            ^--------!
    close   ----x
            --^---!
            ----^---!
    A       -b-c|
    B       -c-d|
    result  --A-B----|`

  marbles('windowWhen asks for a new closing each time', (t) => t.source.pipe(rx.windowWhen(() => t.close)))`
    source  -ab-c|
            ^----!
    close   ---x
            ^--!
            ---^-!
    A       -ab|
    B       -c|
    result  A--B-|`

  marbles('windowWhen also closes when the closing completes', (t) =>
    t.source.pipe(rx.windowWhen(() => t.close)),
  )`
    source  -a--b|
    close   ---|
    A       -a-|
    B       -b|
    result  A--B-|`
})
