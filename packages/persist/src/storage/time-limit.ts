/** A wait took too long. Trying again later may succeed. */
export class TimedOut extends Error {}

/** Settles as `work` does, or rejects with "`what` within n s" and calls `giveUp`. */
export function withTimeLimit<Value>(
  work: PromiseLike<Value>,
  seconds: number,
  what: string,
  giveUp?: () => void,
): Promise<Value> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      reject(new TimedOut(`${what} within ${seconds} s.`))
      giveUp?.()
    }, seconds * 1000)
    work.then(resolve, reject).then(() => clearTimeout(timer))
  })
}
