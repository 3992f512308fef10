import fc from 'fast-check'
import { creators, differWhenReentered, operators } from './catalogue.ts'

const small = fc.nat(4)
const diagram = fc
  .tuple(
    fc.array(fc.constantFrom('-', '-', '-', '1', '2', '3', '4', '(12)'), { maxLength: 8 }),
    fc.constantFrom('|', '|', '|', '#', ''),
  )
  .map(([body, end]) => body.join('') + end)

const parts = {
  n: small,
  m: small,
  scheduler: fc.constantFrom('asyncScheduler', 'asapScheduler', 'queueScheduler'),
  throwsAt: fc.constantFrom(0, 1, 2, ...Array(12).fill(-1)),
}
const source = fc.oneof(
  { weight: 4, arbitrary: fc.record({ kind: fc.constantFrom('cold', 'cold', 'hot', 'sync'), diagram }) },
  {
    weight: 1,
    arbitrary: fc.record({
      kind: fc.constantFrom('Subject', 'BehaviorSubject', 'ReplaySubject', 'AsyncSubject'),
      diagram,
    }),
  },
  { weight: 1, arbitrary: fc.record({ kind: fc.constantFrom(...Object.keys(creators)), ...parts }) },
)
const step = (...names) =>
  fc.record({
    name: fc.constantFrom(...names),
    others: fc.array(source, { minLength: 1, maxLength: 3 }),
    ...parts,
  })
const anySteps = (maxLength) => fc.array(step(...Object.keys(operators)), { maxLength })

/** A random pipeline that has the operator `name` in it, and what its subscriber does. */
export const scenarios = (name, neighbours) =>
  fc.record({
    source,
    steps: fc.tuple(anySteps(neighbours), step(name), anySteps(neighbours)).map((steps) => steps.flat()),
    leavesAt: fc.constantFrom(3, 6, 40, 40, 40),
    takes: fc.constantFrom(1, 3, Infinity, Infinity),
    // How many values the subscriber answers by pushing into the subjects among the sources.
    echoes: fc.nat(3),
  })

/** Plays a scenario on one library, and returns all that could be observed, in order. */
export function trace(lib, { source, steps, leavesAt, takes, echoes }) {
  const events = []
  const scheduler = new lib.TestScheduler(() => {})
  const show = (value) =>
    JSON.stringify(value, (_, part) =>
      part instanceof Error ? part.name : lib.isObservable(part) ? 'stream' : part,
    )
  const log = (...event) => events.push(`${scheduler.now()}: ${show(event)}`)

  scheduler.run(({ cold, hot }) => {
    const subjects = []
    const digits = { 1: 1, 2: 2, 3: 3, 4: 4 }

    function kit(name, { n, m, throwsAt, ...spec }) {
      const others = spec.others?.map((other, index) => build(other, `${name}.${index}`))
      let calls = 0
      let turn = 0
      const other = () => others[turn++ % others.length]
      const fn =
        (f) =>
        (...args) => {
          log(name, 'called', ...args)
          if (calls++ === throwsAt) throw `${name} threw`
          return f(...args)
        }
      const pause = fn(() => lib.timer(n + 1).pipe(lib.mergeMap(other)))
      return {
        n,
        m,
        fn,
        other,
        pause,
        inner: fn(other),
        scheduler: lib[spec.scheduler],
        log: (what) => log(name, what),
      }
    }

    function create({ kind, diagram, ...spec }, name) {
      if (kind in creators) return creators[kind](lib, kit(name, spec))
      if (kind === 'cold') return cold(diagram, digits)
      if (kind === 'hot') return hot(diagram, digits)
      if (kind === 'sync') {
        return new lib.Observable((subscriber) => {
          for (const mark of diagram) {
            if (subscriber.closed) return log(name, 'stopped early') && undefined
            if (mark in digits) subscriber.next(digits[mark])
            else if (mark === '|') subscriber.complete()
            else if (mark === '#') subscriber.error('error')
          }
        })
      }
      const subject = new lib[kind](2)
      subjects.push(subject)
      hot(diagram, digits).subscribe(subject)
      return subject
    }

    function build(spec, name) {
      const stream = create(spec, name)
      return new lib.Observable((subscriber) => {
        log(name, 'subscribed')
        stream.subscribe(subscriber)
        return () => log(name, 'torn down')
      })
    }

    // Arrays and the like become numbers again, so that any operator can follow any other.
    const toNumber = lib.map((value) =>
      typeof value === 'number' ? value : log('value', value) && (show(value) ?? '').length % 5,
    )
    const pipeline = steps.reduce(
      (stream, step, index) =>
        stream.pipe(operators[step.name](lib, kit(`${step.name}${index}`, step)), toNumber),
      build(source, 'source'),
    )

    let echoed = steps.some(({ name }) => differWhenReentered.includes(name)) ? echoes : 0
    const subscription = pipeline.pipe(lib.take(takes)).subscribe({
      next(value) {
        log('next', value)
        if (echoed++ < echoes) for (const subject of subjects) subject.next(echoed)
      },
      error: (error) => log('error', error),
      complete: () => log('complete'),
    })
    scheduler.schedule(() => subscription.unsubscribe(), leavesAt)
    // A shared source may rightly outlive its subscribers.
    scheduler.maxFrames = 50
  })
  return events
}
