import type { Observable } from './observable.ts'
import { Queue } from './queue.ts'
import { Subscription } from './subscription.ts'

/** Reads an observable at the reader's pace. What arrives sooner waits in a buffer with no limit. */
export function pull<T>(source: Observable<T>): AsyncIterableIterator<T> {
  const reading = new Subscription()
  const values = read(source, reading)
  const leave = values.return.bind(values)
  // A generator puts `return` in line behind a `next` that still waits, which could be for ever.
  values.return = (result) => {
    reading.unsubscribe()
    return leave(result)
  }
  return values
}

async function* read<T>(source: Observable<T>, reading: Subscription): AsyncGenerator<T, void> {
  const buffer = new Queue<T>()
  let failure: [unknown] | undefined
  let wake: (() => void) | undefined
  const subscription = source.subscribe(
    (value) => {
      buffer.push(value)
      wake?.()
    },
    (error) => {
      failure = [error]
    },
  )
  subscription.add(() => wake?.())
  reading.add(subscription)

  while (buffer.head || !subscription.closed) {
    if (buffer.head) yield buffer.shift()
    else {
      await new Promise<void>((resolve) => {
        wake = resolve
      })
    }
  }
  if (failure) throw failure[0]
}
