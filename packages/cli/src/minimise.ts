const MAX_FOR_PAIRS = 60

/**
 * Removes ever smaller runs of items for as long as the rest still fails, until no single item can go.
 * `attempt` returns how many of the items it took to fail, or undefined if they do not.
 */
export function minimise<Item>(items: Item[], attempt: (items: Item[]) => number | undefined): Item[] {
  let kept = items

  function sweep(size: number): boolean {
    const before = kept.length
    for (let start = 0; start < kept.length; ) {
      const rest = kept.toSpliced(start, size)
      const needed = attempt(rest)
      if (needed === undefined) start += size
      else kept = rest.slice(0, needed)
    }
    return kept.length < before
  }

  // Actions that undo each other, such as an add and its remove, can only go together.
  function removePair(): boolean {
    for (let first = 0; kept.length <= MAX_FOR_PAIRS && first < kept.length; first++) {
      for (let second = first + 1; second < kept.length; second++) {
        const rest = kept.filter((_, at) => at !== first && at !== second)
        const needed = attempt(rest)
        if (needed === undefined) continue
        kept = rest.slice(0, needed)
        return true
      }
    }
    return false
  }

  for (let size = kept.length >> 1; size > 1; size = Math.min(size, kept.length) >> 1) sweep(size)
  while (sweep(1) || removePair());
  return kept
}
