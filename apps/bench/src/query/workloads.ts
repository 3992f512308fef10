import { strictEqual } from 'node:assert'
import { repeated } from '../harness/repeated.ts'
import { measure, report, type Trial } from '../harness/worker.ts'
import { type Entries, type Library, type Post, SHARED_ID } from './library.ts'

const postsFrom = (first: number, length: number): Post[] =>
  Array.from({ length }, (_, index) => ({ id: first + index, title: 'New' }))

let version = 0
let shown: Post | undefined
const show = (post: Post): void => {
  shown = post
}
const edited = (id: number): Post => ({ id, title: `Title ${++version}` })
const checkShown = (): void => strictEqual(shown?.title, `Title ${version}`)

const observe = (library: Library, count: number): Entries =>
  library.entries(postsFrom(0, count), async (id) => edited(id), show)

function setOne(library: Library, count: number): Trial {
  const { set } = observe(library, count)
  return repeated(() => set(edited((version * 7) % count)), checkShown)
}

function rename(library: Library, count: number): Trial {
  const lists = Array.from({ length: count }, (_, at) => [
    ...postsFrom(SHARED_ID, 1),
    ...postsFrom(at * 50, 49),
  ])
  const change = library.lists(lists, show)
  return repeated(() => change(edited(SHARED_ID)), checkShown)
}

async function refetchOne(library: Library): Promise<number> {
  const { refetch } = observe(library, 1000)
  let best = Infinity
  for (let round = 0; round < Number(process.env.BENCH_ROUNDS); round++) {
    await new Promise((resolve) => setTimeout(resolve))
    const start = performance.now()
    let count = 0
    for (; performance.now() - start < 100; count++) await refetch((version * 7) % 1000)
    best = Math.min(best, ((performance.now() - start) * 1e6) / count)
    checkShown()
  }
  return best
}

export async function run(library: Library): Promise<void> {
  const timings = await measure({
    set1k: setOne(library, 1000),
    set10k: setOne(library, 10_000),
    rename1: rename(library, 1),
    rename100: rename(library, 100),
  })
  await report({ ...timings, refetch: await refetchOne(library) })
}
