// @module-tag slow
import { hasChromium } from '@millrace/browser'
import { expect, it } from 'vitest'
import { eventually, startBoard } from './session.ts'

const NAMES = { todo: 'To do', doing: 'Doing', done: 'Done' }
const EDITS = 300

it.runIf(hasChromium())(
  'ends 300 random edits on a bad network with the database equal to what the user saw',
  async () => {
    const board = await startBoard()
    const { page } = board
    // High enough to show every card.
    await page.setViewportSize({ width: 1280, height: 6000 })
    await board.logIn(40)
    await board.setNetwork('Failure rate', 0.3)
    let seed = 12
    const below = (limit) =>
      Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * limit)
    const oneOf = (items) => items[below(items.length)]

    // In the page, in one go: an answer may re-render a card between two steps of a test driver.
    const onACard = (pick, edit, argument) =>
      page.evaluate(
        async ([pick, edit, argument]) => {
          const cards = document.querySelectorAll('.card')
          const card = cards[pick % cards.length]
          if (!card) return
          const button = (text) =>
            [...card.querySelectorAll('button')].find(({ textContent }) => textContent === text)
          if (edit === 'move')
            return void button('⠿').dispatchEvent(new KeyboardEvent('keydown', { key: argument }))
          button(edit).click()
          await new Promise((resolve) => setTimeout(resolve))
          const field = document.querySelector('textarea')
          if (!field) return
          Object.assign(field, { value: argument }).dispatchEvent(new Event('input'))
          await new Promise((resolve) => setTimeout(resolve))
          field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }))
        },
        [pick, edit, argument],
      )

    for (let n = 0; n < EDITS; n++) {
      const edit = oneOf(['add', 'add', 'add', 'move', 'move', 'move', 'Edit', 'Edit', 'Delete', 'Delete'])
      if (edit === 'add') await board.addCard(`Card ${n}`, oneOf(Object.values(NAMES)))
      else
        await onACard(
          below(1000),
          edit,
          edit === 'move' ? `Arrow${oneOf(['Up', 'Down', 'Left', 'Right'])}` : `Title ${n}`,
        )
    }
    const shown = {}
    for (const [column, name] of Object.entries(NAMES)) shown[column] = await board.titles(name)
    await page.evaluate('import("/src/store.ts").then((app) => app.store.settled({ timeout: 120000 }))')
    await board.setNetwork('Failure rate', 0)

    await eventually(board.summary).toBe('All changes saved')
    for (const [column, name] of Object.entries(NAMES)) {
      expect(shown[column]).toEqual(board.storedTitles(column))
      expect(await board.titles(name)).toEqual(shown[column])
    }
    const [{ applied }] = board.sql('SELECT count(*) AS applied FROM writes')
    const sent = board.traffic.filter((event) => event !== 'answer').length
    // The polling would go on changing the state.
    await board.browser.context.setOffline(true)
    await page.waitForTimeout(2500)
    const state = await board.state()
    expect([await page.locator('[aria-busy=true]').count(), state.cards['@optimistic']]).toEqual([
      0,
      undefined,
    ])
    // Otherwise the run has shown nothing.
    expect([applied > EDITS / 2, sent > applied * 1.2]).toEqual([true, true])
    expect((await board.replay('Save a bug report')).state).toEqual(state)
  },
  240_000,
)
