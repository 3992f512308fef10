// In development, records where action creators come from and who uses them, for `diagnostics/`.
// In production each function is empty, and bundlers drop the maps.

declare const process: { env: { NODE_ENV?: string } }

/** What defined each action creator, such as `the slice "cards"`. */
export const definers: WeakMap<object, string> = /* @__PURE__ */ new WeakMap()
/** The creator that made each action. */
export const creatorOf: WeakMap<object, object> = /* @__PURE__ */ new WeakMap()
/** The creators that a slice handles, by its `getInitialState`, and that a store's effects do, by their host. */
export const usedBy: WeakMap<object, Set<object>> = /* @__PURE__ */ new WeakMap()
/** The types of all tasks, for a request that was copied and so has no known creator. */
export const taskTypes: Set<string> = /* @__PURE__ */ new Set()
/** The task without which a creator's actions do nothing, as for a query's `setData`. */
export const neededTasks: WeakMap<object, string> = /* @__PURE__ */ new WeakMap()

export function noteNeedsTask(creator: object, task: string): void {
  try {
    if (process.env.NODE_ENV !== 'production') neededTasks.set(creator, task)
  } catch {}
}

export function noteDefinition(creator: object, kind: 'slice' | 'task', name: string): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      definers.set(creator, `the ${kind} "${name}"`)
      if (kind === 'task') taskTypes.add(name)
    }
  } catch {}
}

export function noteAction(action: object, creator: object): void {
  try {
    if (process.env.NODE_ENV !== 'production') creatorOf.set(action, creator)
  } catch {}
}

export function noteUse(user: object, kinds: readonly unknown[]): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      const used = usedBy.get(user) ?? new Set()
      // A creator that is made for each action would grow the set for ever.
      for (const kind of kinds) if (typeof kind === 'function' && used.size < 10_000) used.add(kind)
      usedBy.set(user, used)
    }
  } catch {}
}
