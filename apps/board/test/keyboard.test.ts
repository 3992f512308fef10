// @module-tag slow
import { hasChromium } from '@millrace/browser'
import { describe, expect, it } from 'vitest'
import { eventually, startBoard } from './session.ts'

describe.runIf(hasChromium())('with the keyboard alone, in Chromium', () => {
  it('keeps the focus on a card that is moved elsewhere, and passes it on if the card is deleted', async () => {
    const { page, logIn, changeElsewhere, focused } = await startBoard()
    await logIn()
    await page.getByLabel('Handle of Try the board').focus()
    changeElsewhere('Try the board', `"column" = 'done'`)
    await eventually(focused).toBe('Handle of Try the board, in Done')
    changeElsewhere('Try the board', 'deleted = 1')
    await eventually(focused).toBe('Handle of Log in, in Done')
  })

  it('does not take the focus back after a click on the background', async () => {
    const { page, logIn, changeElsewhere, titles } = await startBoard()
    await logIn()
    await page.getByLabel('Handle of Try the board').focus()
    await page.getByText('Millrace board').click()
    changeElsewhere('Try the board', `"column" = 'done'`)
    await eventually(() => titles('Done')).toContain('Try the board')
    expect(await page.evaluate(() => document.activeElement.tagName)).toBe('BODY')
  })

  it('keeps the caret in a title while its card is moved and deleted elsewhere', async () => {
    const { page, logIn, press, card, column, editor, changeElsewhere, storedTitles } = await startBoard()
    await logIn()
    await press('Edit', card('Try the board'))
    await page.keyboard.type('()')
    await page.keyboard.press('ArrowLeft')
    await eventually(() => storedTitles('doing')).toEqual(['()'])
    changeElsewhere('()', `"column" = 'todo'`)
    await column('To do').locator('textarea').waitFor()
    await page.keyboard.type('a')
    expect(await editor.inputValue()).toBe('(a)')
    await eventually(() => storedTitles('todo')).toContain('(a)')
    changeElsewhere('(a)', 'deleted = 1')
    await page.getByText('This card was deleted elsewhere').waitFor()
    await page.keyboard.type('b')
    expect(await editor.inputValue()).toBe('(ab)')
  })

  it('leaves the focus alone when a card whose edit was discarded comes back', async () => {
    const { page, logIn, press, card, changeElsewhere, focused } = await startBoard()
    await logIn()
    await press('Edit', card('Try the board'))
    changeElsewhere('Try the board', 'deleted = 1')
    await press('Discard')
    await page.getByLabel('New card in Done').focus()
    changeElsewhere('Try the board', 'deleted = 0')
    await card('Try the board').waitFor()
    expect(await focused()).toBe('New card in Done')
  })

  it('hands the focus on from a button that goes away', async () => {
    const { page, logIn, card, focused } = await startBoard()
    const enter = (name, scope = page) => scope.getByRole('button', { name }).press('Enter')
    await logIn()
    await enter('Delete', card('Log in'))
    await enter('Undo')
    await eventually(focused).toBe('Handle of Log in, in Done')
    await enter('Delete', card('Log in'))
    await enter('Dismiss')
    await eventually(focused).toBe('All changes saved')
    await enter('Open the notepad')
    await eventually(focused).toBe('Notes')
  })

  it('skips the rest of a column with Escape', async () => {
    const { page, logIn, focused } = await startBoard()
    await logIn()
    await page.getByLabel('Handle of Raise the latency').press('Escape')
    expect(await focused()).toBe('New card in Doing')
    await page.getByLabel('Handle of Log in').press('Escape')
    expect(await focused()).toContain('Escape skips')
  })

  it('picks the first match if Enter comes before the answer', async () => {
    const { page, logIn, focusedTitle } = await startBoard()
    let answer
    const pressed = new Promise((resolve) => {
      answer = resolve
    })
    await logIn()
    await page.route('**/matches?*', (route) => pressed.then(() => route.continue()))
    await page.getByLabel('Search cards').fill('try')
    for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key)
    answer()
    await eventually(focusedTitle).toBe('Try the board')
  })
})
