// @module-tag slow
import { hasChromium } from '@millrace/browser'
import { describe, expect, it } from 'vitest'
import { eventually, startBoard } from './session.ts'

describe.runIf(hasChromium())('moving cards, in Chromium', () => {
  it('keeps a card on view and in focus as it passes the last one shown', async () => {
    const { page, logIn, press, column, titles } = await startBoard()
    await logIn()
    await press('Add 10,000 sample cards')
    await page.getByText('10,000 added.').waitFor({ timeout: 60_000 })
    const last = (await titles('To do'))[49]
    await column('To do').locator('.handle').last().focus()
    for (const index of [50, 51]) {
      await page.keyboard.press('ArrowDown')
      await expect.poll(async () => (await titles('To do')).indexOf(last), { timeout: 5000 }).toBe(index)
    }
  })

  it('goes to a card that is picked from a search, also far down its column', async () => {
    const { page, logIn, press } = await startBoard()
    const focused = () =>
      page.evaluate(() => document.activeElement.closest('.card')?.querySelector('p').textContent)
    async function pick(title) {
      await page.getByLabel('Search cards').fill(title)
      await page.locator('.found').getByRole('button', { name: title, exact: true }).first().click()
      await eventually(focused).toBe(title)
    }
    await logIn()
    await pick('Try the board')
    await press('Add 10,000 sample cards')
    await page.getByText('10,000 added.').waitFor({ timeout: 60_000 })
    await pick('Sample card 7001')
    const place = async () => Number((await page.getByText('At place').textContent()).replace(/\D/g, ''))
    const before = await place()
    await page.route('**/api/cards/*-*', () => {})
    await page.keyboard.press('ArrowUp')
    await eventually(place).toBe(before - 1)
    expect([await focused(), await page.locator('.card').count()]).toEqual(['Sample card 7001', 151])
    // The first is still being saved.
    await pick('Sample card 7002')
    expect(await page.locator('.card').count()).toBe(151)
  })

  it('passes the focus on from a card that is deleted', async () => {
    const { page, logIn, addCard, card } = await startBoard()
    const focused = () =>
      page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent)
    await logIn()
    await addCard('Extra', 'Done')
    await card('Extra').getByText('Delete').press('Enter')
    await eventually(focused).toBe('Handle of Log in, in Done')
    await card('Log in').getByText('Delete').press('Enter')
    await eventually(focused).toBe('Done 0')
  })

  it('reorders a column with buttons on a touch screen', async () => {
    const { page, browser, logIn, card, press, titles } = await startBoard()
    await logIn()
    expect(await page.getByRole('button', { name: 'Move down' }).count()).toBe(0)
    const device = await browser.context.newCDPSession(page)
    await device.send('Emulation.setTouchEmulationEnabled', { enabled: true })
    const [first, second] = await titles('To do')
    await press('Move down', card(first))
    await eventually(() => titles('To do')).toEqual([second, first])
    await press('Move up', card(first))
    await eventually(() => titles('To do')).toEqual([first, second])
  })

  it('moves a card between two that were each added at the same place', async () => {
    const { page, logIn, addCard, card, press, titles, state } = await startBoard()
    await logIn()
    await addCard('First', 'Done')
    await press('Delete', card('First'))
    await addCard('Second', 'Done')
    await press('Undo')
    await eventually(() => titles('Done')).toHaveLength(3)
    const records = Object.values((await state()).cards.collection.records)
    const positions = records.filter(({ column }) => column === 'done').map(({ position }) => position)
    expect(new Set(positions).size).toBe(3)

    await page.getByLabel('Handle of Log in').press('ArrowUp')
    await eventually(async () => (await titles('Done'))[1]).toBe('Log in')
  })
})
