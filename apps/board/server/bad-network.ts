import { setTimeout as sleep } from 'node:timers/promises'
import type { MiddlewareHandler } from 'hono'
import { FAILURE_RATE_HEADER, LATENCY_HEADER, MAX_LATENCY } from '../protocol.ts'

/** Delays a request at random before it is applied, so that requests sent together would overtake each other. */
export const badNetwork: MiddlewareHandler = async (c, next) => {
  const latency = Math.min(Number(c.req.header(LATENCY_HEADER)), MAX_LATENCY)
  if (latency > 0) await sleep(latency * (0.25 + Math.random() * 1.5))
  if (Math.random() < Number(c.req.header(FAILURE_RATE_HEADER))) {
    return c.json({ error: 'The network failed, as you asked it to.' }, 503)
  }
  await next()
}
