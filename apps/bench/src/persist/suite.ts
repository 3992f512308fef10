import { fileURLToPath } from 'node:url'
import { withFreshPages } from '../harness/browser.ts'
import type { Effort } from '../harness/contest.ts'
import { duration, type Section, table, times, versus } from '../harness/format.ts'
import type { Saving } from './page.ts'

const COUNTS = [10_000, 100_000]
/** Millrace's edits must outlast a whole log of patches, so that the mean includes writing the whole state again. */
const EDITS = { millrace: 3000, json: 10, clone: 10 }

type Figures = Saving & { load: number }

export async function persist({ processes }: Effort): Promise<Section | undefined> {
  return withFreshPages(fileURLToPath(new URL('page.ts', import.meta.url)), async (inFreshPage) => {
    async function measure(name: keyof typeof EDITS, count: number): Promise<Figures> {
      const args = `('${name}', ${count}, ${EDITS[name]})`
      const saving = await inFreshPage<Saving>(`measureSaving${args}`)
      let load = Infinity
      for (let turn = 0; turn < processes; turn++)
        load = Math.min(load, await inFreshPage(`measureLoading${args}`))
      return { ...saving, load }
    }

    const rows: string[][] = []
    for (const count of COUNTS) {
      const ours = await measure('millrace', count)
      const peers = [await measure('json', count), await measure('clone', count)]
      const best = (figure: keyof Figures): number => Math.min(...peers.map((peer) => peer[figure]))
      const title = (text: string): string => `${count.toLocaleString('en')} records: ${text}`
      const timeRow = (text: string, figure: keyof Figures): string[] => [
        title(text),
        duration(ours[figure]),
        versus(best(figure), ours[figure]),
      ]
      const whole = (value: number): string => Math.round(value).toLocaleString('en')
      rows.push(
        timeRow('edit one and save', 'mean'),
        timeRow('the slowest such save', 'slowest'),
        [
          title('characters per save'),
          whole(ours.characters),
          `${whole(best('characters'))} (**${times(best('characters') / ours.characters)}**)`,
        ],
        timeRow('load', 'load'),
      )
    }
    return { markdown: table(['IndexedDB, in Chromium', '`millrace/persist`', 'redux-persist 6.0'], rows) }
  })
}
