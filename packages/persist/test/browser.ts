import { fileURLToPath } from 'node:url'
import { launch, servePage } from '@millrace/browser'
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest'

export const rowsPage = fileURLToPath(new URL('rows-page.ts', import.meta.url))

export const eventually = (page, read) => expect.poll(() => page.evaluate(read), { timeout: 20_000 })

/** Gives each test of the suite an origin of its own, and so empty storages. */
export function useBrowser(launchOptions) {
  let browser
  let site
  let pages = []

  beforeAll(async () => {
    browser = await launch(launchOptions)
  }, 60_000)
  afterAll(() => browser?.close())
  beforeEach(async () => {
    site = await servePage(rowsPage)
  })
  afterEach(async () => {
    for (const page of pages) await page.close()
    pages = []
    site.close()
  })

  async function blank() {
    const page = await browser.context.newPage()
    pages.push(page)
    await page.goto(site.url)
    return page
  }

  /** `script` replaces the page's own `start`. */
  async function open(options, script) {
    const page = await blank()
    if (script) await page.evaluate(script)
    await page.evaluate((options) => start(options), options)
    return page
  }

  async function openWithRows(count, options, script) {
    const page = await open(options, script)
    await page.evaluate((count) => Promise.all([app.load(count), app.flush()]), count)
    return page
  }

  return { blank, open, openWithRows }
}
