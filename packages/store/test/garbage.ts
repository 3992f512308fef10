/** A WeakRef keeps its target until the current task ends, and a finaliser runs in a later one. */
export async function collectGarbage() {
  for (let round = 0; round < 3; round++) {
    await new Promise((resolve) => setTimeout(resolve))
    globalThis.gc()
  }
}
