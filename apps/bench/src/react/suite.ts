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
  const best = { millrace: Infinity, redux: Infinity }
  try {
    for (let turn = 0; turn < processes; turn++) {
      for (const name of ['millrace', 'redux'] as const) {
        const page = await browser.context.newPage()
        await page.goto(site.url)
        best[name] = Math.min(best[name], await page.evaluate(`measure('${name}', ${rounds})`))
        await page.close()
      }
    }
  } finally {
    await browser.close()
    site.close()
  }
  return {
    markdown: table(
      ['In Chromium, with React 19', '`millrace/react`', 'react-redux 9.3'],
      [
        [
          'Edit one of 10,000 mounted rows, to the committed DOM',
          duration(best.millrace),
          versus(best.redux, best.millrace),
        ],
      ],
    ),
  }
}
