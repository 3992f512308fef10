/** An item that was added to a list, removed from it, or moved in it. */
export interface ListEdit {
  key: unknown
  from: number | undefined
  to: number | undefined
}

/** The longest rising subsequence of different numbers. */
function longestRise(numbers: number[]): Set<number> {
  const ends: number[] = []
  const before = new Map<number, number | undefined>()
  for (const number of numbers) {
    let [low, high] = [0, ends.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if ((ends[middle] as number) < number) low = middle + 1
      else high = middle
    }
    before.set(number, ends[low - 1])
    ends[low] = number
  }
  const rise = new Set<number>()
  for (let number = ends.at(-1); number !== undefined; number = before.get(number)) rise.add(number)
  return rise
}

/**
 * A short list of edits between two lists of unique keys. Items that only shifted are left out. When two neighbours
 * swap, either could be called the one that moved, so one that `wasEdited` is preferred.
 */
export function listEdits(
  before: unknown[],
  after: unknown[],
  wasEdited: (key: unknown) => boolean,
): ListEdit[] {
  const oldIndexes = new Map(before.map((key, index) => [key, index]))
  const kept = after.filter((key) => oldIndexes.has(key))
  const indexOf = (key: unknown): number => oldIndexes.get(key) as number
  const anchors = longestRise(kept.filter((key) => !wasEdited(key)).map(indexOf))

  // An edited item has stayed if it is still between the same two anchors.
  const rising = [...anchors].reverse()
  const candidates: number[] = []
  let passed = 0
  for (const index of kept.map(indexOf)) {
    if (anchors.has(index)) passed++
    else if (index > (rising[passed - 1] ?? -1) && index < (rising[passed] ?? Infinity))
      candidates.push(index)
  }
  const stayed = new Set([...anchors, ...longestRise(candidates)])

  const present = new Set(after)
  return [
    ...after.flatMap((key, to) => (stayed.has(indexOf(key)) ? [] : { key, from: oldIndexes.get(key), to })),
    ...before.flatMap((key, from) => (present.has(key) ? [] : { key, from, to: undefined })),
  ]
}
