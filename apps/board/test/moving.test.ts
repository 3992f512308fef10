// @module-tag slow
import { hasChromium } from '@millrace/browser'
import { describe, expect, it } from 'vitest'
import { eventually, startBoard } from './session.ts'

describe.runIf(hasChromium())('moving cards, in Chromium', () => {
  it('passes the focus on from a card that is deleted', async () => {
    const { logIn, addCard, card, focused } = await startBoard()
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
