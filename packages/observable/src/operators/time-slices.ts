import { withCause } from '../core/config.ts'
import type { Subscription } from '../core/subscription.ts'
import { popScheduler } from '../create/arguments.ts'
import { asyncScheduler } from '../schedulers/async.ts'
import { later, repeatedly } from '../schedulers/scheduler.ts'

interface Slice<Holder> {
  count: number
  timer?: Subscription
  /** It runs with the cause of the slice's last value. */
  close(holder: Holder): void
}

interface Slicing<T, Holder> {
  create(): Holder
  /** Called when the holder is already taking values. */
  opened?(holder: Holder): void
  add(holder: Holder, value: T): void
  close(holder: Holder): void
}

/**
 * The timing that `bufferTime` and `windowTime` share. `options` are their arguments after the first.
 * Returns the holders that are open, and the function that takes a value.
 */
export function sliceByTime<T, Holder>(
  owner: Subscription,
  span: number,
  [...options]: unknown[],
  slicing: Slicing<T, Holder>,
): [open: ReadonlyMap<Holder, unknown>, take: (value: T) => void] {
  const scheduler = popScheduler(options) ?? asyncScheduler
  const [startEvery, maxSize] = options as (number | null | undefined)[]
  const overlaps = startEvery != null && startEvery >= 0
  const open = new Map<Holder, Slice<Holder>>()

  function start(): void {
    if (owner.closed) return
    const holder = slicing.create()
    const slice: Slice<Holder> = { count: 0, close: slicing.close }
    open.set(holder, slice)
    slicing.opened?.(holder)
    slice.timer = later(owner, scheduler, () => close(holder), span)
  }

  function close(holder: Holder): void {
    const slice = open.get(holder)
    if (!slice) return
    slice.timer?.unsubscribe()
    open.delete(holder)
    slice.close(holder)
    if (!overlaps) start()
  }

  if (overlaps) repeatedly(owner, scheduler, start, startEvery)
  start()
  return [
    open,
    (value) => {
      for (const [holder, slice] of [...open]) {
        slicing.add(holder, value)
        slice.close = withCause(slicing.close)
        if (++slice.count >= (maxSize || Infinity)) close(holder)
      }
    },
  ]
}
