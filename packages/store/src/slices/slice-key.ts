import type { SliceLike } from './types.ts'

/** The key of a slice in the root state. Callers validate slices with it, so it accepts `undefined`. */
export const sliceKey = (slice: SliceLike): string => slice?.reducerPath ?? slice?.name

/** Reads own properties only, so that a slice can be named `constructor`. */
export const sliceStateIn = (root: unknown, key: string): unknown =>
  root != null && Object.hasOwn(root, key) ? (root as Record<string, unknown>)[key] : undefined
