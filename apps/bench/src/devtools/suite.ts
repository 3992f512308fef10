import { fileURLToPath } from 'node:url'
import type { Effort } from '../harness/contest.ts'
import { duration, type Section, table, times, versus } from '../harness/format.ts'
import type { Cost } from './page.ts'

// Not a literal, because the launcher is test code and has no types.
const LAUNCHER = '@millrace/browser'

const TIMES = {
  closed: 'An edit, with the monitor closed',
  edit: 'An edit, with the monitor open',
  listed: 'The same, until the monitor lists it',
  skip: 'Skip the first action, which sends all states again',
  dates: 'An edit, if each card holds a Date',
}
const SIZES = { editSize: 'Sent for an edit', skipSize: 'Sent for the skip' }

const megabytes = (size: number): string => `${(size / 1e6).toFixed(1)} MB`

export async function devtools({ processes, rounds }: Effort): Promise<Section | undefined> {
  const { hasChromium, launch, servePage } = await import(LAUNCHER)
  if (!hasChromium()) return undefined
  const site = await servePage(fileURLToPath(new URL('page.ts', import.meta.url)), 'production')
  const best: Record<string, number> = {}

  async function measure(library: string): Promise<void> {
    const note = (name: string, figure: number): void => {
      best[`${library} ${name}`] = Math.min(best[`${library} ${name}`] ?? Infinity, figure)
    }
    // A browser of its own, so that the extension holds no states of the other library.
    const browser = await launch({ extension: true })
    try {
      const page = await browser.context.newPage()
      await page.goto(`${site.url}?library=${library}`)
      for (let round = 0; round < rounds; round++) note('closed', await page.evaluate('timeEdits(20)'))

      await page.reload()
      const monitor = await browser.openMonitor()
      const row = (id: number) => monitor.page.locator(`[data-id="${id}"]`)

      async function editCard(id: number): Promise<Cost & { listed: number }> {
        const cost: Cost = await page.evaluate('costOfEdit()')
        const start = performance.now()
        // A locator would look too seldom for a time to be taken.
        await monitor.page.evaluate(async (selector: string) => {
          while (!document.querySelector(selector)) await new Promise(requestAnimationFrame)
        }, `[data-id="${id}"]`)
        return { ...cost, listed: cost.time + (performance.now() - start) * 1e6 }
      }

      for (let id = 1; id <= rounds; id++) {
        const { time, size, listed } = await editCard(id)
        note('edit', time)
        note('editSize', size)
        note('listed', listed)
      }
      for (let round = 0; round < 2; round++) {
        const { time, size }: Cost = await page.evaluate('costOfSkip()')
        note('skip', time)
        note('skipSize', size)
        await editCard(rounds + round + 1)
      }

      await page.goto(`${site.url}?library=${library}&dates`)
      await row(1).waitFor({ state: 'detached' })
      await monitor.row('@@INIT').waitFor()
      for (let id = 1; id <= rounds / 2; id++) note('dates', (await editCard(id)).time)
    } finally {
      await browser.close()
    }
  }

  try {
    // Starting a browser and its monitor takes seconds, so there are fewer turns than in other suites.
    for (let turn = 0; turn < Math.min(processes, 3); turn++) {
      for (const library of ['millrace', 'redux']) await measure(library)
    }
  } finally {
    site.close()
  }
  const figuresOf = (name: string) => [best[`millrace ${name}`] ?? NaN, best[`redux ${name}`] ?? NaN] as const
  const rows = [
    ...Object.entries(TIMES).map(([name, title]) => {
      const [ours, peer] = figuresOf(name)
      return [title, duration(ours), versus(peer, ours)]
    }),
    ...Object.entries(SIZES).map(([name, title]) => {
      const [ours, peer] = figuresOf(name)
      return [title, megabytes(ours), `${megabytes(peer)} (**${times(peer / ours)}**)`]
    }),
  ]
  return {
    markdown: table([`10,000 cards, and a history of ${rounds} edits`, 'Millrace', 'Redux Toolkit'], rows),
  }
}
