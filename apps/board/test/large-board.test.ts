// @module-tag slow
import { hasChromium } from '@millrace/browser'
import { describe, expect, it } from 'vitest'
import { eventually, startBoard } from './session.ts'

/** How much of the focused card is on view, from 0 to 1. */
const shareInView = (page) =>
  page.evaluate(
    () =>
      new Promise((resolve) => {
        new IntersectionObserver(([entry]) => resolve(entry.intersectionRatio)).observe(
          document.activeElement.closest('.card'),
        )
      }),
  )

describe.runIf(hasChromium())('10,000 cards, in Chromium', () => {
  it('scrolls through every card in order, with few in the page', { timeout: 240_000 }, async () => {
    const { page, logIn, addCard, addSamples, storedTitles } = await startBoard()
    await page.setViewportSize({ width: 1280, height: 3000 })
    await logIn()
    await addCard('A long title. '.repeat(30).trim())
    await addSamples()
    const { seen, most, overlaps } = await page.evaluate(async () => {
      const frame = () => new Promise(requestAnimationFrame)
      let [most, overlaps] = [0, 0]
      async function scrollThrough(scroller) {
        const titles = []
        for (let last; last !== scroller.scrollTop; scroller.scrollTop += scroller.clientHeight - 100) {
          last = scroller.scrollTop
          await frame().then(frame)
          const view = scroller.getBoundingClientRect()
          let bottom = Number.NEGATIVE_INFINITY
          for (const row of scroller.querySelectorAll('li')) {
            const box = row.getBoundingClientRect()
            if (box.bottom < view.top || box.top > view.bottom) continue
            if (box.top < bottom) overlaps++
            bottom = box.bottom
            titles[row.ariaPosInSet - 1] = row.querySelector('p').textContent
          }
          most = Math.max(most, scroller.querySelectorAll('li').length)
        }
        return titles
      }
      const seen = await Promise.all([...document.querySelectorAll('.scroller')].map(scrollThrough))
      return { seen, most, overlaps }
    })
    expect(seen.flat()).toHaveLength(10_005)
    expect(seen).toEqual(['todo', 'doing', 'done'].map(storedTitles))
    expect(most).toBeLessThan(60)
    expect(overlaps).toBe(0)
  })

  it('says how many cards match, shows more, and picks one with Down and Enter', async () => {
    const { page, logIn, addSamples, focusedTitle } = await startBoard()
    const found = page.locator('.found')
    await logIn()
    await addSamples()
    await page.getByLabel('Search cards').fill('card 70')
    await found.getByText('The first 20 of 111 matches').waitFor()
    for (let n = 0; n < 21; n++) await page.keyboard.press('ArrowDown')
    await page.keyboard.press('Enter')
    await found.getByText('The first 40 of 111 matches').waitFor()
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp']) await page.keyboard.press(key)
    expect(await found.getByRole('option', { selected: true }).textContent()).toContain('Sample card 7010')
    await page.keyboard.press('Enter')
    await eventually(focusedTitle).toBe('Sample card 7010')
    await eventually(() => shareInView(page)).toBeGreaterThan(0.95)
    expect(await found.isVisible()).toBe(false)

    await page.getByLabel('Search cards').fill('card 9999')
    await found.getByText('1 match').waitFor()
    await page.keyboard.press('Escape')
    expect(await found.isVisible()).toBe(false)
    await page.keyboard.press('ArrowDown')
    await found.getByRole('option').click()
    await eventually(focusedTitle).toBe('Sample card 9999')
    await eventually(() => shareInView(page)).toBeGreaterThan(0.95)
  })

  it('moves and edits cards far down a column, and keeps them on view', async () => {
    const { page, logIn, addSamples, card, press, focusedTitle, storedTitles, editor, column } =
      await startBoard()
    const placeIn = (name) => storedTitles(name).indexOf('Sample card 7001')
    await logIn()
    await addSamples()
    await page.getByLabel('Search cards').fill('card 7001')
    await page.locator('.found').getByRole('option').click()
    await eventually(focusedTitle).toBe('Sample card 7001')
    const before = placeIn('doing')
    for (const key of [...Array(12).fill('Down'), 'Right', 'Up']) await page.keyboard.press(`Arrow${key}`)
    await eventually(() => placeIn('done')).toBe(before + 11)
    expect(await focusedTitle()).toBe('Sample card 7001')
    await eventually(() => shareInView(page)).toBeGreaterThan(0.95)

    const below = storedTitles('done')[before + 12]
    await card(below).dragTo(card('Sample card 7001'), { targetPosition: { x: 20, y: 4 } })
    await eventually(() => storedTitles('done').indexOf(below)).toBe(before + 11)

    await press('Edit', card('Sample card 7001'))
    await page.keyboard.type('Scrolled')
    await column('Done')
      .locator('.scroller')
      .evaluate((scroller) => scroller.scrollTo(0, 0))
    await card('Log in').waitFor()
    await page.keyboard.type(' away')
    expect(await editor.inputValue()).toBe('Scrolled away')
  })
})
