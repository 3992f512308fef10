// @module-tag slow
import { hasChromium } from '@millrace/browser'
import { describe, expect, it } from 'vitest'
import { eventually, startBoard } from './session.ts'

const fillDisk = (page) =>
  page.evaluate(() => {
    IDBObjectStore.prototype.put = IDBObjectStore.prototype.add = () => {
      throw new DOMException('The disk is full.', 'QuotaExceededError')
    }
    // The store reports that failure, as it should.
    console.error = () => {}
  })

describe.runIf(hasChromium())('leaving with work under way, in Chromium', () => {
  it('logs out once the writes are saved, and says that it is waiting', async () => {
    const { page, logIn, addCard, press, titles } = await startBoard()
    await logIn(2000)
    for (const title of ['One', 'Two']) await addCard(title, 'Done')
    await press('Log out')
    await page.getByRole('button', { name: 'Logging out…' }).waitFor()
    await page.getByLabel('Password').waitFor()
    await logIn()
    expect(await titles('Done')).toEqual(['Two', 'One', 'Log in'])
  })

  it('keeps the writes that cannot be sent, says so, and sends them at the next log-in', async () => {
    const { page, logIn, addCard, press, state, storedTitles } = await startBoard()
    await logIn()
    await page.route('**/api/cards?*', (route) => route.abort())
    await addCard('Worth keeping', 'Done')
    await page.getByLabel('Search cards').fill('board')
    await page.locator('.found').getByRole('option').waitFor()
    await press('Log out')
    await page.getByText('This browser keeps 1 change until you log in again.').waitFor()
    expect(JSON.stringify(await state())).not.toMatch(/Worth keeping|Try the board/)
    await page.unrouteAll()
    await logIn()
    await eventually(() => storedTitles('done')).toEqual(['Worth keeping', 'Log in'])
  })

  it('keeps writes and drafts when the session ends, and goes on after the next log-in', async () => {
    const { page, logIn, sql, storedTitles } = await startBoard()
    await logIn(1000)
    await page.getByLabel('New card in Doing').fill('Half a thought')
    await page.getByLabel('New card in Done').fill('Worth keeping')
    sql('DELETE FROM sessions')
    await page.keyboard.press('Enter')
    await page.getByText('Your session has ended.').waitFor()
    await logIn()
    await eventually(() => storedTitles('done')).toEqual(['Worth keeping', 'Log in'])
    expect(await page.getByLabel('New card in Doing').inputValue()).toBe('Half a thought')
  })

  it('clears the drafts even if a poll learns of the log-out first', async () => {
    const { page, logIn, press, state } = await startBoard()
    await logIn()
    await page.getByLabel('New card in Doing').fill('Private')
    await page.route(
      '**/api/session',
      async (route) => {
        const response = await route.fetch()
        await page.waitForResponse((poll) => poll.status() === 401)
        await page.waitForTimeout(200)
        await route.fulfill({ response })
      },
      { times: 1 },
    )
    await press('Log out')
    await page.getByLabel('Password').waitFor()
    expect(await state()).toMatchObject({ auth: { message: '' }, drafts: { doing: '' } })
  })

  it('says that it has not logged out while offline, until that is dismissed', async () => {
    const { page, browser, logIn, press } = await startBoard()
    await logIn()
    await browser.context.setOffline(true)
    await press('Log out')
    await page.getByText('Not logged out. The server cannot be reached.').waitFor()
    await press('Dismiss')
    expect(await page.getByRole('alert').count()).toBe(0)
  })

  it('does not wait for the sample cards', async () => {
    const { page, logIn, press, traffic } = await startBoard()
    await logIn(3000)
    await press('Add 10,000 sample cards')
    await press('Log out')
    await page.getByLabel('Password').waitFor({ timeout: 10_000 })
    await eventually(() => traffic).toContain('aborted')
  })

  it('asks before the page is closed, but only while a write cannot be stored', async () => {
    const { page, logIn, addCard, card } = await startBoard()
    const dialogs = []
    page.on('dialog', (dialog) => dialogs.push(dialog.type()) && dialog.accept())
    await logIn()
    await page.route('**/api/cards?*', (route) => route.request().method() === 'GET' && route.continue())
    await addCard('Stored')
    await page.reload()
    await card('Stored').click()
    expect(dialogs).toEqual([])

    await fillDisk(page)
    await addCard('Not stored')
    await page.getByText('Keep this tab open').click()
    await page.reload()
    expect(dialogs).toEqual(['beforeunload'])
  })

  it('warns while a half-typed card cannot be stored', async () => {
    const { page, logIn, summary } = await startBoard()
    await logIn()
    await fillDisk(page)
    await page.getByLabel('New card in Done').fill('Half a thought')
    await eventually(summary).toContain('Keep this tab open')
  })

  it('says in every tab that the session has ended', async () => {
    const one = await startBoard()
    await one.logIn()
    const other = await one.openTab()
    await other.card('Log in').waitFor()
    await other.page.route('**/api/cards?*', (route) => route.abort())
    await one.flush()
    one.sql('DELETE FROM sessions')
    for (const { page } of [one, other]) await page.getByText('Your session has ended.').waitFor()
  })

  it('keeps a half-typed log-in when the network comes back', async () => {
    const { page, browser } = await startBoard()
    await page.route('**/api/session', (route) => route.fulfill({ status: 404, json: { error: 'Not yet.' } }))
    await page.reload()
    await page.getByLabel('Name').fill('de')
    await page.route('**/api/session', () => {})
    await browser.context.setOffline(true)
    await page.waitForFunction(() => !navigator.onLine)
    await browser.context.setOffline(false)
    await page.waitForFunction(() => navigator.onLine)
    await page.evaluate(() => new Promise(requestAnimationFrame))
    expect(await page.getByLabel('Name').inputValue()).toBe('de')
  })
})
