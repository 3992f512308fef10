import type { TaskError } from '@millrace/store'

/** What `fetch` says in Chromium, Firefox, Safari, React Native, Node and Deno, and what axios says. */
const NETWORK_MESSAGE =
  /^(failed to fetch|network ?error|load failed|network request (failed|timed out)|fetch failed|terminated$|error sending request|the (internet|network) connection)/i
const NETWORK_NAME = /^(Timeout|Abort|Network)Error$/
const NETWORK_CODE = /^(ERR_NETWORK|ECONN[A-Z]+|ETIMEDOUT|EPIPE|ENOTFOUND|EAI_AGAIN|E(NET|HOST)UNREACH)$/
const MAX_CAUSES = 5

/** The error, and those that it wraps. */
function chainOf(error: unknown): Record<string, unknown>[] {
  const chain = []
  for (let link = error; link && chain.length < MAX_CAUSES; link = Object(link).cause)
    chain.push(Object(link))
  return chain
}

/** The HTTP status, wherever the common clients put it. Some give 0 when there was no answer. */
export function statusOf(error: unknown): number | undefined {
  return chainOf(error)
    .flatMap(({ status, statusCode, response }) => [status, statusCode, Object(response).status])
    .map((status) => (typeof status === 'string' && /^\d{3}$/.test(status) ? Number(status) : status))
    .find((status) => typeof status === 'number')
}

/** Whether the same request may succeed later. A bug in `run` throws a TypeError too, so that type alone tells nothing. */
export function isTemporary(error: TaskError, isOnline: boolean): boolean {
  const status = statusOf(error)
  if (status !== undefined) return [0, 408, 429].includes(status) || (status >= 500 && status < 600)
  const matches = (pattern: RegExp, value: unknown): boolean =>
    typeof value === 'string' && pattern.test(value)
  return (
    !isOnline ||
    chainOf(error).some(
      ({ name, message, code }) =>
        matches(NETWORK_NAME, name) || matches(NETWORK_MESSAGE, message) || matches(NETWORK_CODE, code),
    )
  )
}
