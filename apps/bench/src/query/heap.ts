import { strictEqual } from 'node:assert'
import { heapUsed } from '../harness/heap-used.ts'
import { report } from '../harness/worker.ts'
import type { Library } from './library.ts'

const AT_ONCE = 20

/** The growth of the heap over 100,000 arguments, after 10,000 others have warmed it up. */
export async function run(library: Library): Promise<void> {
  let [fetches, next] = [0, 0]
  const visit = library.visits(async (id) => ({ id, title: `Post ${++fetches}` }))

  async function heapAfter(count: number): Promise<number> {
    for (const end = next + count; next < end; ) {
      await Promise.all(Array.from({ length: AT_ONCE }, () => visit(next++)))
      await new Promise((resolve) => setTimeout(resolve))
    }
    strictEqual(fetches, next)
    return heapUsed()
  }

  const warm = await heapAfter(10_000)
  await report({ growth: (await heapAfter(100_000)) - warm })
}
