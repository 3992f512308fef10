import { asyncScheduler, type Subscription } from '@millrace/observable'
import { backOff, type Outcome, serializeError, type TaskError } from '@millrace/store'
import { isTemporary, statusOf } from './failures.ts'
import type { Queue } from './queue.ts'
import type { Requests } from './requests.ts'
import type { QueuedRequest } from './stored-request.ts'
import type { Delay, Tabs } from './tabs.ts'
import type { OutboxOptions } from './types.ts'

/** Milliseconds for which the queue waits at a request that this tab cannot send. Another tab may be able to. */
const GRACE = 3000
/** Milliseconds for which an idle sender keeps the lock, so that its last outcome reaches the next sender first. */
const LINGER = 100

/** Sends the current owner's requests, oldest first and one at a time, while this tab holds the lock. */
export interface Sender {
  /** Does whatever is due. Call it after any change. */
  step(): void
  delay(): Delay | undefined
  /** Whether the oldest request waits for a task that no tab has loaded. */
  isBlocked(): boolean
  /** Takes the news that another tab's try has failed. */
  mergeDelay(delay: Delay): void
  /** Tells a tab that has asked which of these requests this tab can send. */
  answer(ids: string[]): void
  /** Takes the news that another tab can send these requests. */
  mergeClaims(ids: string[]): void
  /** Stops waiting for a request that only another tab had. */
  skip(id: string): void
  /** Ends a pause or a back-off. `evenIfOffline` is for the app, which may know better than `navigator.onLine`. */
  resume(evenIfOffline?: boolean): void
  /** Ends a back-off, but not a pause. */
  retryNow(): void
  /** Gives up the lock and stops the timers. The next `step` starts again. */
  stop(): void
}

export interface SenderContext {
  changed(): void
  /** Whether the task is in `tasks`, so that the store may still load it. */
  isListed(type: string): boolean
  /** No tab has the task of this request. */
  unclaimed(request: QueuedRequest): void
  error(error: unknown): void
}

interface Lock {
  owner: string | undefined
  /** Set once the lock is held and the storage has been read under it. */
  isReady: boolean
  release(): void
}

export function createSender(
  queue: Queue,
  requests: Requests,
  tabs: Tabs,
  {
    when,
    delay: wait = (retry) => backOff(retry) * (1 - Math.random() / 2),
  }: NonNullable<OutboxOptions['retry']>,
  on: SenderContext,
): Sender {
  /** The ids of the requests that the queue no longer waits for. */
  const skipped = new Set<string>()
  /** The ids of the requests that no tab had the task for. The queue waits at them, since the order may matter. */
  const blocking = new Set<string>()
  let isBlocked = false
  let lock: Lock | undefined
  let timer:
    | { reason: 'back-off' | 'grace' | 'linger'; id?: string | undefined; cancel: Subscription }
    | undefined
  let delay: Delay | undefined
  let retries = 0
  let resumes = 0
  /** The obstacles that no other tab has claimed since this tab asked. */
  let unclaimed = new Set<string>()
  /** Stands for the try in flight. */
  let sending: object | undefined
  let isForced = false

  function startTimer(
    reason: NonNullable<typeof timer>['reason'],
    id: string | undefined,
    time: number,
    then?: () => void,
  ): void {
    stopTimer()
    const cancel = asyncScheduler.schedule(() => {
      timer = undefined
      then?.()
      on.changed()
    }, time)
    timer = { reason, id, cancel }
  }

  function stopTimer(): void {
    timer?.cancel.unsubscribe()
    timer = undefined
  }

  function unlock(): void {
    lock?.release()
    lock = undefined
  }

  /** Other tabs may have ended requests while this one waited, and a tab that was frozen has yet to hear of that. */
  async function catchUp(held: Lock): Promise<void> {
    held.isReady = false
    await queue.read()
    held.isReady = true
    on.changed()
  }

  function requestLock(owner: string | undefined): void {
    function onLost(): void {
      // The answer to a try from before a freeze may never come.
      sending = undefined
      unlock()
      on.changed()
    }
    const release = tabs.requestLock(owner, () => catchUp(requested), onLost)
    const requested: Lock = { owner, isReady: false, release }
    lock = requested
  }

  /** The requests that this tab cannot send, and must wait for: this one, or the one that it follows. */
  function obstaclesOf({ id, type, follows }: QueuedRequest): string[] {
    const ids = [follows && !queue.knows(follows) && follows, !requests.hasTask(type) && id]
    return ids.filter((obstacle): obstacle is string => !!obstacle && !skipped.has(obstacle))
  }

  /** Asks the other tabs which of the obstacles they can send, and gives them the lock and the time to do so. */
  function startGrace(next: QueuedRequest): void {
    const ids = new Set(requests.waiting().flatMap(obstaclesOf))
    unclaimed = ids
    unlock()
    tabs.post({ kind: 'asked', owner: next.owner, ids: [...ids] })
    startTimer('grace', next.id, GRACE, () => {
      for (const id of ids) {
        const request = queue.get(id)
        const isUnknown = request && !requests.hasTask(request.type)
        if (isUnknown && on.isListed(request.type)) blocking.add(id)
        else skipped.add(id)
        if (isUnknown) on.unclaimed(request)
      }
    })
  }

  function step(): void {
    if (sending) return
    const owner = requests.owner()
    const next = requests.waiting().find(({ id, type }) => requests.hasTask(type) || !skipped.has(id))
    if (delay?.status === 'retrying' && delay.id !== next?.id) delay = undefined
    if (lock && lock.owner !== owner) unlock()
    const mayRun = requests.mayRun() && delay?.status !== 'paused' && (isForced || tabs.isOnline())
    isBlocked = !!next && blocking.has(next.id) && !requests.hasTask(next.type)
    if (!next || !mayRun || isBlocked) {
      isForced = false
      if (!lock?.isReady) stop()
      else if (timer?.reason !== 'linger') startTimer('linger', undefined, LINGER, unlock)
      return
    }
    if (timer?.id === next.id && (timer.reason === 'back-off' || obstaclesOf(next).length)) return
    stopTimer()
    if (!lock) requestLock(owner)
    if (!lock?.isReady || !queue.isReadyToSend(next.id)) return
    if (obstaclesOf(next).length) startGrace(next)
    else send(next)
  }

  /** A callback of the app that throws must not stop the queue. */
  function ask<Value>(callback: () => Value): Value | undefined {
    try {
      return callback()
    } catch (error) {
      on.error(error)
    }
  }

  function delayAfter(outcome: Outcome<unknown>): Delay['status'] | undefined {
    if (outcome.status !== 'rejected' || 'payload' in outcome) return
    const { error } = outcome
    const isWanted = ask(() => when?.(error))
    if (!isWanted && statusOf(error) === 401) return 'paused'
    if (isWanted ?? isTemporary(error, tabs.isOnline())) return 'retrying'
  }

  function postpone({ id, owner }: QueuedRequest, status: Delay['status'], error: TaskError): void {
    retries = delay?.id === id ? retries + 1 : 1
    const httpStatus = statusOf(error)
    delay = { status, id, error: { ...serializeError(error), ...(httpStatus && { status: httpStatus }) } }
    tabs.post({ kind: 'delayed', owner, delay })
    if (status === 'paused') return
    const time = typeof wait === 'number' ? wait : ask(() => wait(retries, error))
    startTimer(
      'back-off',
      id,
      Number.isFinite(time) ? Math.min(time as number, 2 ** 31 - 1) : backOff(retries),
      () => lock?.isReady && catchUp(lock),
    )
  }

  function send(request: QueuedRequest): void {
    const resumesBefore = resumes
    const thisTry = {}
    sending = thisTry
    const settle = (outcome: Outcome<unknown> | undefined): void => {
      if (sending !== thisTry) return
      sending = undefined
      on.changed()
      if (!outcome || !queue.isOpen(request)) return
      const status = delayAfter(outcome)
      if (!status) return requests.end(request, outcome)
      // If the app has renewed its token during this try, the next try is due at once.
      if (resumes !== resumesBefore || !requests.mayRun()) return
      isForced = false
      postpone(request, status, (outcome as { error: TaskError }).error)
    }
    requests.run(request, settle).catch(on.error)
  }

  function retryNow(): void {
    if (timer?.reason === 'back-off') stopTimer()
    retries = 0
    on.changed()
  }

  function stop(): void {
    stopTimer()
    unlock()
  }

  return {
    step,
    stop,
    retryNow,
    delay: () => delay,
    isBlocked: () => isBlocked,
    answer(asked) {
      const wanted = new Set(asked)
      const own = requests.waiting().filter(({ id, type }) => wanted.has(id) && requests.hasTask(type))
      if (!own.length) return
      const owner = requests.owner()
      tabs.post({ kind: 'claimed', owner, ids: own.map(({ id }) => id) })
      // The other tab would wait for this one, and not know why.
      if (delay?.status === 'paused') tabs.post({ kind: 'delayed', owner, delay })
    },
    mergeClaims(ids) {
      for (const id of ids) unclaimed.delete(id)
    },
    skip(id) {
      skipped.add(id)
      on.changed()
    },
    mergeDelay(given) {
      delay = given
      on.changed()
    },
    resume(evenIfOffline = false) {
      resumes++
      delay = undefined
      isForced = evenIfOffline
      retryNow()
    },
  }
}
