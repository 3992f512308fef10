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
