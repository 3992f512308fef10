export type Selector = (...values: unknown[]) => unknown

/** Takes a function off the end of an argument list, if there is one. */
export function popSelector(args: unknown[]): Selector | undefined {
  return typeof args.at(-1) === 'function' ? (args.pop() as Selector) : undefined
}
