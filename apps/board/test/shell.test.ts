// @module-tag slow
import { readFileSync, utimesSync } from 'node:fs'
import { createRequire } from 'node:module'
import { hasChromium } from '@millrace/browser'
import { describe, expect, it } from 'vitest'
import { eventually, startBoard } from './session.ts'

const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8')

describe.runIf(hasChromium())('around the cards, in Chromium', () => {
  it('follows another tab, and a log-out stops the polling and clears the user’s text in both', async () => {
    const one = await startBoard()
    await one.logIn()
    const other = await one.openTab()
    const draft = (tab) => tab.page.getByLabel('New card in Done')
    await one.addCard('From the first tab')
    await draft(one).fill('Half a thought')
    await one.page.getByLabel('Theme').selectOption('Dark')
    await other.card('From the first tab').waitFor()
    await eventually(() => draft(other).inputValue()).toBe('Half a thought')
    await other.page.reload()
    await eventually(() => draft(other).inputValue()).toBe('Half a thought')

    await one.press('Log out')
    await other.page.getByLabel('Password').waitFor()
    one.polls.length = other.polls.length = 0
    await one.page.waitForTimeout(2500)
    expect([...one.polls, ...other.polls]).toEqual([])
    for (const tab of [one, other]) {
      expect(await tab.state()).toMatchObject({ drafts: { done: '' }, preferences: { theme: 'dark' } })
    }
  })

  it('loads the notepad late with its stored text, undoes by the word, and replays from the inspector', async () => {
    const { page, logIn, press, state, replay } = await startBoard()
    const notes = page.getByLabel('Notes')
    await logIn()
    await press('Open the notepad')
    await notes.pressSequentially('mend the wheel')
    await press('Undo typing')
    expect(await notes.inputValue()).toBe('mend the')
    await page.evaluate('import("/src/store.ts").then((app) => app.personal.flush())')

    await page.reload()
    expect(await state()).not.toHaveProperty('notepad')
    await press('Open the notepad')
    await eventually(() => notes.inputValue()).toBe('mend the')
    await page.getByText('Try the board').waitFor()
    // The polling would go on changing the state.
    await page.context().setOffline(true)
    await page.waitForTimeout(2500)
    await page.getByRole('button', { name: /^Inspector/ }).click()
    expect((await replay('Export')).state).toEqual(await state())
  })

  it('keeps its state through a hot reload', async () => {
    const { page, logIn, addCard, statuses } = await startBoard()
    await logIn()
    const updated = page.waitForEvent('console', (message) => message.text().includes('hot updated'))
    utimesSync(new URL('../src/cards/cards.ts', import.meta.url), new Date(), new Date())
    await updated
    await addCard('Afterwards')
    // The log of requests is not stored, so a full reload would have lost the login.
    await eventually(statuses).toEqual(['done', 'done'])
  })

  it.each([360, 800, 1024, 1280])('keeps its controls in reach at %i pixels', async (width) => {
    const { page, logIn, press, card, column } = await startBoard()
    await page.setViewportSize({ width, height: 800 })
    await logIn()
    const tops = new Set()
    for (const name of ['To do', 'Doing', 'Done']) tops.add((await column(name).boundingBox()).y)
    expect(tops.size).toBe(width === 360 ? 3 : 1)

    await press('Delete', card('Open the inspector'))
    await page.getByRole('button', { name: 'Undo' }).waitFor()
    await page.getByRole('button', { name: 'Log out' }).click({ trial: true, timeout: 3000 })
    await page.getByLabel('Search cards').click({ timeout: 3000 })
    await page.keyboard.type('the')
    await page.locator('.found').getByRole('option').first().waitFor()
    await page.keyboard.press('Tab')
    expect(await page.locator('.found').isVisible()).toBe(false)
  })

  it.each([
    ['light', 1280],
    ['dark', 360],
  ])('has no axe violation and no sideways scrolling: %s, %i pixels', async (colorScheme, width) => {
    const { page, logIn, press, card, addCard, refuseWrites } = await startBoard()
    await page.emulateMedia({ colorScheme })
    await page.setViewportSize({ width, height: 800 })
    await page.evaluate(axe)
    async function check() {
      const { violations } = await page.evaluate('axe.run()')
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual(
        [],
      )
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width)
    }

    await check()
    await logIn()
    await press('Open the notepad')
    await press('Delete', card('Log in'))
    await refuseWrites()
    await addCard('Refused')
    await press('Edit', card('Try the board'))
    await page.getByText('Not saved: add').waitFor()
    await check()
    await page.getByLabel('Search cards').fill('the')
    await page.locator('.found').getByRole('option').first().waitFor()
    await check()
    await page.getByRole('button', { name: /^Inspector/ }).click()
    await check()
  })
})
