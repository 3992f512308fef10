import { fileURLToPath } from 'node:url'
import type { Effort } from '../harness/contest.ts'
import { duration, type Section, table, versus } from '../harness/format.ts'

// Not a literal, because the launcher is test code and has no types.
const LAUNCHER = '@millrace/browser'

export async function react({ processes, rounds }: Effort): Promise<Section | undefined> {
  const { hasChromium, launch, servePage } = await import(LAUNCHER)
  if (!hasChromium()) return undefined
  const site = await servePage(fileURLToPath(new URL('page.ts', import.meta.url)), 'production')
  const browser = await launch()
  const best: Record<string, number> = {}

  async function inFreshPage<Result>(call: string): Promise<Result> {
    const page = await browser.context.newPage()
    await page.goto(site.url)
    const result = await page.evaluate(call)
    await page.close()
    return result
  }

  try {
    for (let turn = 0; turn < processes; turn++) {
      for (const name of ['millrace', 'redux', 'mobx']) {
        const figures = await inFreshPage<Record<string, number>>(`measureKanban('${name}', ${rounds})`)
        if (name !== 'mobx') figures.list = await inFreshPage(`measure('${name}', ${rounds})`)
        for (const [workload, time] of Object.entries(figures))
          best[`${name} ${workload}`] = Math.min(best[`${name} ${workload}`] ?? Infinity, time)
      }
    }
  } finally {
    await browser.close()
    site.close()
  }
  const rows = Object.entries({
    title: 'The kanban screen: edit a title',
    move: 'The kanban screen: move a card',
    list: 'Edit one of 10,000 mounted rows',
  }).map(([workload, title]) => {
    const ours = best[`millrace ${workload}`] ?? NaN
    return [
      title,
      duration(ours),
      ...['redux', 'mobx'].map((name) => versus(best[`${name} ${workload}`], ours)),
    ]
  })
  return {
    markdown: table(['In Chromium, with React 19', '`millrace/react`', 'react-redux 9.3', 'MobX 7.1'], rows),
  }
}
