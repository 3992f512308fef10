// @module-tag slow
import { hasChromium } from '@millrace/browser'
import { describe, expect, it } from 'vitest'
import { eventually, startBoard } from './session.ts'

describe.runIf(hasChromium())('editing a title, in Chromium', () => {
  it('cancels with Escape, also after an auto-save, and saves when the focus moves on', async () => {
    const { page, logIn, card, press, titles, storedTitles, traffic, focusedTitle, editor } =
      await startBoard()
    await logIn()
    await press('Edit', card('Try the board'))
    await editor.fill('Never mind')
    await page.keyboard.press('Escape')
    await page.waitForTimeout(1000)
    expect([await focusedTitle(), traffic]).toEqual(['Try the board', []])

    await press('Edit', card('Try the board'))
    await page.keyboard.type('Second thoughts')
    await eventually(() => storedTitles('doing')).toEqual(['Second thoughts'])
    await page.keyboard.press('Escape')
    expect(await titles('Doing')).toEqual(['Try the board'])
    await eventually(() => storedTitles('doing')).toEqual(['Try the board'])

    await press('Edit', card('Try the board'))
    await page.keyboard.type('Kept')
    await page.getByLabel('Search cards').click()
    expect(await titles('Doing')).toEqual(['Kept'])
  })

  it('lets the typing go on when another browser moves the card and then deletes it, and restores it', async () => {
    const one = await startBoard()
    const { page, editor } = one
    await one.logIn()
    const other = await one.openBrowser()
    await one.press('Edit', one.card('Try the board'))
    await page.keyboard.type('Mend')
    await other.press('Move to Done', other.card('Mend'))
    await one.column('Done').getByLabel('Title', { exact: true }).waitFor()
    await other.press('Delete', other.card('Mend'))
    await page.keyboard.type(' the')
    await page.getByText('This card was deleted elsewhere while you were editing it.').waitFor()
    await page.keyboard.type(' wheel')
    expect(await editor.inputValue()).toBe('Mend the wheel')

    await one.press('Restore the card')
    await other.card('Mend the wheel').waitFor()
    await eventually(one.summary).toBe('All changes saved')
    expect(await page.getByRole('alert').count()).toBe(0)
  })

  it('keeps a title that was typed offline for a card that another browser has deleted', async () => {
    const one = await startBoard()
    await one.logIn()
    const other = await one.openBrowser()
    await one.browser.context.setOffline(true)
    await one.rename('Try the board', 'First try')
    await one.rename('First try', 'Typed offline')
    await other.press('Delete', other.card('Try the board'))
    await eventually(() => one.storedTitles('doing')).toEqual([])
    await one.browser.context.setOffline(false)
    await one.page
      .getByText('Not saved: rename to “Typed offline”. The card was deleted elsewhere.')
      .waitFor()
    // The title must be saved even though the other browser is the first to bring the card back.
    await other.press('Undo')
    await one.card('Try the board').waitFor()
    await one.press('Restore the card')
    await eventually(() => one.storedTitles('doing')).toEqual(['Typed offline'])
    await eventually(one.summary).toBe('All changes saved')
  })

  it('leaves another browser’s title alone when an edit is cancelled', async () => {
    const one = await startBoard()
    await one.logIn()
    const other = await one.openBrowser()
    await one.press('Edit', one.card('Try the board'))
    await one.page.keyboard.type('Mine')
    await other.rename('Mine', 'Theirs')
    await eventually(async () => JSON.stringify((await one.state()).cards)).toContain('Theirs')
    await one.page.keyboard.press('Escape')
    expect(await one.titles('Doing')).toEqual(['Theirs'])
  })

  it('auto-saves a title whose page was reloaded before the pause', async () => {
    const { page, logIn, press, card, flush, storedTitles } = await startBoard()
    await logIn()
    await press('Edit', card('Try the board'))
    await page.clock.install()
    await page.clock.pauseAt(Date.now() + 60_000)
    await page.keyboard.type('Half')
    await flush()
    expect(storedTitles('doing')).toEqual(['Try the board'])
    await page.reload()
    await page.clock.resume()
    await eventually(() => storedTitles('doing')).toEqual(['Half'])
  })

  it('forgets a refused title once a later one is saved, but not another card’s', async () => {
    const { page, logIn, rename, summary, storedTitles } = await startBoard()
    await logIn()
    await rename('Log in', 'Other\0')
    await rename('Try the board', 'Refused\0')
    await eventually(summary).toBe('2 changes not saved')
    await rename('Try the board', 'Taken')
    await eventually(() => storedTitles('doing')).toEqual(['Taken'])
    await eventually(summary).toBe('1 change not saved')
    expect(await page.getByRole('alert').textContent()).toContain('Other')
  })
})
