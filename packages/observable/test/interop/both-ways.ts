// Run in a process of its own, since the polyfill changes a global. Prints what each crossing gave.
const polyfillAt = (moment) =>
  process.argv[2] === moment && Object.assign(Symbol, { observable: Symbol('observable') })

polyfillAt('before both')
const [first, second] = process.argv[3] === 'ours first' ? [loadOurs, loadRxjs] : [loadRxjs, loadOurs]
const loadedFirst = await first()
polyfillAt('between them')
const { ours, rx } = { ...loadedFirst, ...(await second()) }
const early = ours.of(1, 2)
polyfillAt('after both')

async function loadOurs() {
  return { ours: await import('../../src/index.ts') }
}
async function loadRxjs() {
  return { rx: await import('rxjs') }
}

/** A synchronous producer that stops only if the unsubscription crosses over too. */
const endless = (lib) => lib.range(1, Infinity)

const crossings = [
  rx.from(early),
  rx.from(endless(ours)).pipe(rx.take(2)),
  ours.from(endless(rx)).pipe(ours.take(2)),
  rx.of(0).pipe(
    rx.switchMap(() => endless(ours)),
    rx.take(2),
  ),
  ours.of(0).pipe(
    ours.switchMap(() => endless(rx)),
    ours.take(2),
  ),
  endless(ours).pipe(rx.map(Number), rx.take(2)),
  endless(rx).pipe(ours.map(Number), ours.take(2)),
  endless(ours).pipe(rx.share(), ours.take(2)),
]
console.log(
  JSON.stringify(await Promise.all(crossings.map((stream) => rx.lastValueFrom(stream.pipe(rx.toArray()))))),
)
