// What React Native adds to the bare engine.
import { AbortController } from 'abort-controller/dist/abort-controller'

// The command line's own timer ignores its delay.
const { setTimeout: nextTask } = globalThis

Object.assign(globalThis, {
  setTimeout(work, delay = 0) {
    const timer = { due: Date.now() + delay }
    const poll = () => timer.isCleared || (Date.now() < timer.due ? nextTask(poll) : work())
    nextTask(poll)
    return timer
  },
  clearTimeout: (timer) => void Object.assign(timer ?? {}, { isCleared: true }),
  window: globalThis,
  AbortController,
  console: { assert() {}, log: print, warn: print, error: print },
  queueMicrotask: (work) => void Promise.resolve().then(work),
  setInterval(tick, period) {
    const timer = {}
    function again() {
      timer.id = setTimeout(() => {
        again()
        tick()
      }, period)
    }
    again()
    return timer
  },
  clearInterval: (timer) => clearTimeout(timer.id),
})

// The engine that is published for the command line is older than React Native's, which has these.
const methods = {
  at(index) {
    return this[index < 0 ? this.length + index : index]
  },
  toSpliced(start, count, ...items) {
    return [...this.slice(0, start), ...items, ...this.slice(start + count)]
  },
}
for (const [name, value] of Object.entries(methods)) Object.defineProperty(Array.prototype, name, { value })
