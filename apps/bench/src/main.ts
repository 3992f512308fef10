import { readFileSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { devtools } from './devtools/suite.ts'
import { chart } from './harness/chart.ts'
import type { Effort } from './harness/contest.ts'
import type { Section } from './harness/format.ts'
import { kanban } from './kanban/suite.ts'
import { optimistic } from './optimistic/suite.ts'
import { persist } from './persist/suite.ts'
import { query, queryApp, queryHeap } from './query/suite.ts'
import { react } from './react/suite.ts'
import { replay } from './replay/suite.ts'
import { shared } from './shared/suite.ts'
import { size } from './size/suite.ts'
import { heap, store } from './store/suite.ts'
import { streams } from './streams/suite.ts'

const suites: Record<string, (effort: Effort) => Section | Promise<Section | undefined>> = {
  kanban,
  store,
  optimistic,
  query,
  'query-heap': queryHeap,
  'query-app': queryApp,
  react,
  persist,
  devtools,
  heap,
  replay,
  shared,
  streams,
  size,
}
const docs = new URL('../../../docs/', import.meta.url)

/** Replaces what stands between `<!-- name -->` and `<!-- end -->` on the performance page. */
function publish(name: string, markdown: string): void {
  const page = new URL('performance.md', docs)
  const slot = new RegExp(`(?<=<!-- ${name} -->\n).*?(?=<!-- end -->)`, 's')
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(slot, () => `${markdown}\n`),
  )
}

const { values, positionals } = parseArgs({
  options: { write: { type: 'boolean' }, quick: { type: 'boolean' } },
  allowPositionals: true,
})
const effort = values.quick ? { processes: 1, rounds: 6 } : { processes: 5, rounds: 12 }

for (const name of positionals.length ? positionals : Object.keys(suites)) {
  const suite = suites[name]
  if (!suite) {
    console.error(`There is no suite "${name}". Choose from: ${Object.keys(suites).join(', ')}.`)
    process.exit(2)
  }
  const section = await suite(effort)
  if (!section) continue
  const { markdown, bars } = section
  console.log(`\n${markdown}`)
  if (values.write) publish(name, markdown)
  if (values.write && bars) writeFileSync(new URL(`${name}.svg`, docs), chart(bars))
}
if (values.write)
  publish(
    'machine',
    `Measured on Node ${process.versions.node}, with ${cpus().length} cores of ${cpus()[0]?.model}.`,
  )
