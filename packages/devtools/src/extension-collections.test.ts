// @module-tag slow
import { fileURLToPath } from 'node:url'
import { hasChromium, launch, servePage } from '@millrace/browser'
import { readRecording } from '@millrace/recording'
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest'
import { createBoard, table } from '../test/board.ts'

describe.runIf(hasChromium())('collections in the real extension', () => {
  let browser
  let site
  let page
  let monitor

  const eventually = (read) => expect.poll(read, { timeout: 10_000 })
  const titles = () => page.evaluate(() => ['p137', 'p5'].map(app.title))
  const all = () => page.evaluate(() => app.all())
  const text = () => monitor.page.locator('body').innerText()
  const click = (label) => monitor.page.getByText(label, { exact: true }).first().click()

  async function expand(...keys) {
    for (const key of keys) await click(key)
  }

  async function open(cards) {
    page = await browser.context.newPage()
    await page.goto(`${site.url}?cards=${cards}`)
    monitor = await browser.openMonitor()
    await monitor.row('@@INIT').waitFor()
  }

  async function edit(id, title, nth = 0) {
    await page.evaluate((args) => app.edit(...args), [id, title])
    await monitor.row('cards/edited', nth).waitFor()
  }

  /** The action list, and the history that a monitor exports after it has been opened again. */
  async function exportBoth() {
    const actionList = await monitor.export()
    await monitor.page.close()
    monitor = await browser.openMonitor()
    const lifted = await monitor.export()
    expect([actionList, lifted].map((file) => 'actionsById' in JSON.parse(file))).toEqual([false, true])
    return [actionList, lifted]
  }

  async function importAfterReload(file) {
    await page.reload()
    await eventually(() => monitor.page.locator('[data-id]').count()).toBe(1)
    await monitor.import(file)
  }

  beforeAll(async () => {
    site = await servePage(fileURLToPath(new URL('../test/board-page.ts', import.meta.url)))
    browser = await launch({ extension: true })
  }, 60_000)

  afterAll(async () => {
    await browser?.close()
    site?.close()
  })

  afterEach(async () => {
    const errors = await page.evaluate(() => app.errors)
    await monitor.page.close()
    await page.close()
    expect(errors).toEqual([])
  })

  describe.each([200, 2000])('of %i records', (count) => {
    it('shows an edit by id, and jumps and skips', async () => {
      const group = count > 500 ? [/^from p\d+$/] : []
      await open(count)
      await edit('p137', 'Edited')
      await click('Diff')
      await expand('collection', 'records', ...group, 'p137')
      await eventually(text).toMatch(/title.*Card 137.*Edited/s)
      await click('State')
      await expand('cards', 'collection', 'records', ...group.map(() => 'first'), 'p0')
      await eventually(text).toMatch(/title.*Card 0/s)

      await edit('p5', 'Second', 1)
      await monitor.jump('cards/edited')
      await eventually(titles).toEqual(['Edited', 'Card 5'])
      await monitor.jump('cards/edited', 1)
      await monitor.skip('cards/edited')
      await eventually(titles).toEqual(['Card 137', 'Second'])
    })

    it('exports both kinds of file after a commit, which import and readRecording take whole', async () => {
      await open(count)
      await page.evaluate(() => {
        app.store.dispatch(app.removed('p9'))
        for (const id of ['__proto__', '$jsan', 'a"b.c', 7])
          app.store.dispatch(app.added({ id, title: 'Odd' }))
      })
      await edit('p137', 'Committed')
      await monitor.press('Remove all actions')
      await monitor.row('cards/edited').waitFor({ state: 'detached' })
      await edit('p5', 'Second')
      const expected = await all()

      for (const file of await exportBoth()) {
        await importAfterReload(file)
        await eventually(titles).toEqual(['Committed', 'Second'])
        expect(await all()).toEqual(expected)
        const { initialState, actions } = readRecording(file)
        const { slice } = createBoard([])
        const cards = actions.reduce(slice.reducer, initialState.cards)
        expect(table.getSelectors().selectAll(cards)).toEqual(expected)
      }
    })
  })

  it('exports a whole history after a burst of actions has passed maxAge', async () => {
    await open(200)
    await monitor.page.close()
    monitor = await browser.openMonitor()
    for (let n = 1; n <= 4; n++) {
      await page.evaluate(() => [1, 2, 3].map(() => app.edit('p5', `${app.title('p5')}!`)))
      await monitor.page.locator(`[data-id="${3 * n}"]`).waitFor()
    }
    const file = await monitor.export()
    await importAfterReload(file)
    await eventually(titles).toEqual(['Card 137', `Card 5${'!'.repeat(12)}`])
  })

  it('names the lazy slice that an imported history needs', async () => {
    await open(2)
    await page.evaluate(() => void app.store.add({ slices: [notes] }).dispatch(notes.actions.written('Hi')))
    await monitor.row('notes/written').waitFor()
    const file = await monitor.export()
    await importAfterReload(file)
    await eventually(text).toContain('the slice "notes", which this page has not loaded')

    await page.evaluate(() => void app.store.add({ slices: [notes] }))
    await monitor.import(`${file} `)
    await eventually(() => page.evaluate(() => app.store.getState().notes)).toEqual(['Hi'])
  })
})
