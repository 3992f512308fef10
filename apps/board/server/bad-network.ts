import { setTimeout as sleep } from 'node:timers/promises'
import type { MiddlewareHandler } from 'hono'
import { FAILURE_RATE_HEADER, LATENCY_HEADER, MAX_LATENCY } from '../protocol.ts'

let seed = Number(process.env.BOARD_SEED ?? Date.now())

function random(): number {
  seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0
  return seed / 2 ** 32
}

/**
 * Delays a request at random before it is applied, so that requests sent together would overtake each other.
 * Half of its failures lose the request, and half lose the answer to one that was applied.
 */
export const badNetwork: MiddlewareHandler = async (c, next) => {
  const latency = Math.min(Number(c.req.header(LATENCY_HEADER)), MAX_LATENCY)
  if (latency > 0) await sleep(latency * (0.25 + random() * 1.5))
  const fails = random() < Number(c.req.header(FAILURE_RATE_HEADER))
  // A login's answer is its cookie, which would arrive all the same.
  const isApplied = !fails || (random() < 0.5 && !c.req.path.endsWith('/session'))
  if (isApplied) await next()
  if (fails) c.res = c.json({ error: 'The network failed, as you asked it to.' }, 503)
}
