/** A notification, and the frame at which it comes. */
export interface Message {
  frame: number
  notification: { kind: 'N' | 'E' | 'C'; value: unknown; error: unknown }
}

/**
 * When a subscription began and ended; Infinity for never.
 * @example const isOpen = (log: SubscriptionLog) => log.unsubscribedFrame === Infinity
 */
export interface SubscriptionLog {
  subscribedFrame: number
  unsubscribedFrame: number
}

export function message(frame: number, kind: 'N' | 'E' | 'C', value?: unknown, error?: unknown): Message {
  return { frame, notification: { kind, value, error } }
}

const MILLISECONDS: Record<string, number> = { ms: 1, s: 1000, m: 60_000 }

/**
 * The marks of a diagram, each with its frame. Inside `run`, a character is one frame, spaces are nothing,
 * and a duration such as `10ms ` passes time. Outside, as in RxJS 5, every character is ten frames.
 */
function* marksOf(diagram: string, inRun: boolean): Generator<[mark: string, frame: number]> {
  const tokens = inRun ? /(?<=^| )(\d+(?:\.\d+)?)(ms|s|m) |./gsu : /./gsu
  let frame = 0
  let group: number | undefined
  for (const [mark, amount, unit] of diagram.matchAll(tokens)) {
    if (unit) frame += Number(amount) * (MILLISECONDS[unit] as number)
    if (unit || (inRun && mark === ' ')) continue
    if (mark === '(') group = frame
    else if (mark === ')') group = undefined
    else if (mark !== '-' && mark !== ' ') yield [mark, group ?? frame]
    frame += inRun ? 1 : 10
  }
}

/** `valueFor` gives the value that a letter stands for. Frame 0 is at `^`, if there is one. */
export function parseMessages(
  diagram: string,
  inRun: boolean,
  valueFor: (letter: string) => unknown,
  error?: unknown,
): Message[] {
  if (diagram.includes('!'))
    throw new Error(`"${diagram}" has a "!", which belongs in a subscription diagram.`)
  // RxJS counts characters here, not time, and existing tests depend on that.
  const zero = Math.max(0, inRun ? diagram.trimStart().indexOf('^') : diagram.indexOf('^') * 10)
  return [...marksOf(diagram, inRun)].flatMap(([mark, at]) => {
    if (mark === '^') return []
    if (mark === '|') return message(at - zero, 'C')
    return mark === '#'
      ? message(at - zero, 'E', undefined, error || 'error')
      : message(at - zero, 'N', valueFor(mark))
  })
}

export function parseSubscription(diagram: string | null | undefined, inRun: boolean): SubscriptionLog {
  const log = { subscribedFrame: Infinity, unsubscribedFrame: Infinity }
  for (const [mark, frame] of marksOf(diagram ?? '', inRun)) {
    const end = mark === '^' ? 'subscribedFrame' : 'unsubscribedFrame'
    if (!'^!'.includes(mark) || log[end] !== Infinity) {
      throw new Error(
        `"${diagram}" has a stray "${mark}". A subscription diagram has at most one "^" and one "!".`,
      )
    }
    log[end] = frame
  }
  return log
}

export function parseTime(diagram: string, inRun: boolean): number {
  const end = [...marksOf(diagram, inRun)].find(([mark]) => mark === '|')
  if (!end) throw new Error(`"${diagram}" needs a "|" to mark the end of the time.`)
  return end[1]
}
