// What React Native adds to the bare engine.
import { AbortController } from 'abort-controller/dist/abort-controller'

Object.assign(globalThis, {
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
