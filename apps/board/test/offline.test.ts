// @module-tag slow
import { hasChromium } from '@millrace/browser'
import { describe, expect, it } from 'vitest'
import { eventually, startBoard } from './session.ts'

/** Whether the element is in the viewport with nothing on top of it. */
const isInView = (locator) =>
  locator.evaluate((element) => {
    const { left, top, width, height } = element.getBoundingClientRect()
    return [2, height - 2].every((y) =>
      element.contains(document.elementFromPoint(left + width / 2, top + y)),
    )
  })

describe.runIf(hasChromium())('with no network or no server, in Chromium', () => {
  it('keeps changes that are made offline on view, counts them, and sends them after the tab has closed', async () => {
    const board = await startBoard()
    const { page, browser, card, press, titles, summary } = board
    await board.logIn()
    await browser.context.setOffline(true)
    await eventually(summary).toBe('Offline, all changes saved')
    await board.addCard('On the train', 'Doing')
    await board.rename('On the train', 'In the tunnel')
    await press('Move to Done', card('In the tunnel'))
    await page.waitForTimeout(3000)
    expect([await summary(), await titles('Done')]).toEqual([
      'Offline, 3 changes waiting',
      ['In the tunnel', 'Log in'],
    ])

    await page.close()
    await browser.context.setOffline(false)
    const next = await board.openTab()
    await eventually(() => board.storedTitles('done')).toEqual(['In the tunnel', 'Log in'])
    await eventually(next.summary).toBe('All changes saved')
    expect(await next.titles('Done')).toEqual(['In the tunnel', 'Log in'])
  })

  it('loses no card, draft or half-typed title when the server restarts, and the page with it', async () => {
    const board = await startBoard()
    const { page, card, press, summary, editor } = board
    await board.logIn()
    await board.stopServer()
    await eventually(summary).toBe('Offline, all changes saved')
    for (const title of ['One', 'Two', 'Three']) await board.addCard(title, 'Done')
    await eventually(summary).toBe('Offline, 3 changes waiting')
    await page.getByLabel('New card in To do').fill('Half a thought')
    await press('Edit', card('Try the board'))
    await page.keyboard.type('Mend the wh')

    // Vite reloads the page once its server is back.
    await Promise.all([page.waitForEvent('load', { timeout: 60_000 }), board.restartServer()])
    await eventually(() => board.storedTitles('done')).toEqual(['Three', 'Two', 'One', 'Log in'])
    await eventually(() => editor.inputValue()).toBe('Mend the wh')
    await page.keyboard.type('eel\n')
    await eventually(() => board.storedTitles('doing')).toEqual(['Mend the wheel'])
    expect(await page.getByLabel('New card in To do').inputValue()).toBe('Half a thought')
    await eventually(summary).toBe('All changes saved')
  })

  it('shows no failure once a write has landed whose answer was lost, and applies it once', async () => {
    const { page, logIn, addCard, summary, storedTitles, titles } = await startBoard()
    await logIn()
    await page.route('**/api/cards?*', async (route) => {
      await route.fetch()
      await route.abort()
    })
    await addCard('Landed', 'Done')
    await eventually(summary).toBe('Offline, 1 change waiting')
    await eventually(() => storedTitles('done')).toEqual(['Landed', 'Log in'])
    await page.unrouteAll({ behavior: 'ignoreErrors' })
    await eventually(summary).toBe('All changes saved')
    expect([await page.getByRole('alert').count(), await titles('Done')]).toEqual([0, ['Landed', 'Log in']])
  })

  it('takes new cards while the stored ones cannot be loaded', async () => {
    const { page, logIn, addCard, setNetwork, titles } = await startBoard()
    await logIn()
    await setNetwork('Failure rate', 1)
    await page.reload()
    await page.getByText('Your cards have not loaded yet.').waitFor()
    await addCard('Meanwhile', 'Done')
    expect(await titles('Done')).toEqual(['Meanwhile'])
    await setNetwork('Failure rate', 0)
    await eventually(() => titles('Done')).toEqual(['Meanwhile', 'Log in'])
  })

  it('misses no change in a tab that gets the answer to another tab’s write', async () => {
    const one = await startBoard()
    await one.logIn()
    const behind = await one.openTab()
    await behind.card('Log in').waitFor()
    await behind.page.route('**/api/cards?*', (route) => route.abort())
    one.sql("UPDATE cards SET title = 'Missed', revision = 50 WHERE title = 'Log in'")
    await one.card('Missed').waitFor()
    await one.addCard('Shared', 'Done')
    await eventually(behind.statuses).toEqual(['done'])
    expect(await behind.titles('Done')).toEqual(['Shared', 'Log in'])
    await behind.page.unrouteAll()
    await eventually(() => behind.titles('Done')).toEqual(['Shared', 'Missed'])
  })

  it.each([360, 1280])(
    'covers no control with a failure, and keeps the status in view, at %i pixels',
    async (width) => {
      const { page, browser, logIn, addCard, refuseWrites } = await startBoard()
      await page.setViewportSize({ width, height: 640 })
      await logIn()
      await refuseWrites()
      await addCard('Refused')
      await page.getByRole('alert').waitFor()
      await page.evaluate(() => scrollTo(0, 0))
      for (const control of ['h1', 'search input', 'header button', '.column input >> nth=0']) {
        expect(await isInView(page.locator(control)), control).toBe(true)
      }

      await browser.context.setOffline(true)
      await addCard('Waiting')
      await page.setViewportSize({ width, height: 400 })
      await page.evaluate(() => scrollTo(0, document.body.scrollHeight))
      expect(await page.evaluate(() => scrollY)).toBeGreaterThan(200)
      expect(await isInView(page.getByText('Offline, 1 change waiting'))).toBe(true)
    },
  )

  it.each([360, 800, 1280])(
    'shows the status beside the matches of a search, at %i pixels',
    async (width) => {
      const { page, browser, logIn, addCard } = await startBoard()
      await page.setViewportSize({ width, height: 640 })
      await logIn()
      await browser.context.setOffline(true)
      await addCard('Waiting')
      await page.getByLabel('Search cards').fill('the')
      await page.getByText('You are offline.').waitFor()
      const [status, found] = await Promise.all(
        ['.summary', '.found'].map((part) => page.locator(part).boundingBox()),
      )
      expect(found.y >= status.y + status.height || found.x >= status.x + status.width).toBe(true)
    },
  )

  it('leaves most of a phone’s screen to the cards when a long title is refused', async () => {
    const { page, logIn, addCard, refuseWrites } = await startBoard()
    await page.setViewportSize({ width: 360, height: 640 })
    await logIn()
    await refuseWrites()
    await addCard('A long title. '.repeat(35))
    await page.getByRole('alert').waitFor()
    expect((await page.locator('.status-bar').boundingBox()).height).toBeLessThan(640 / 3)
  })

  it('marks a match whose deletion the server does not have yet', async () => {
    const { page, logIn, press, card } = await startBoard()
    await logIn()
    await page.route('**/api/cards/*?since=*', (route) => route.abort())
    await press('Delete', card('Try the board'))
    await page.getByLabel('Search cards').fill('try')
    expect(await page.locator('.found').getByRole('option').textContent()).toBe(
      'Try the boardNot on the board',
    )
  })
})
