// @module-tag slow
import { hasChromium } from '@millrace/browser'
import { expect, it } from 'vitest'
import { openDatabase } from '../server/database.ts'
import { eventually, startBoard } from './session.ts'

const NAMES = { todo: 'To do', doing: 'Doing', done: 'Done' }
const EDITS = 300

it.runIf(hasChromium())(
  'ends 300 random edits on a bad network with the screen equal to the database',
  async () => {
    const board = await startBoard()
    const { page } = board
    await board.logIn(40)
    await board.setNetwork('Failure rate', 0.3)
    let seed = 12
    const below = (limit) =>
      Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * limit)
    const oneOf = (items) => items[below(items.length)]

    // In the page, in one go: a rollback may take any card away between two steps of a test driver.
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
          const field = card.querySelector('input')
          if (!field) return
          Object.assign(field, { value: argument }).dispatchEvent(new Event('input'))
          field.blur()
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
    await page.evaluate('import("/src/store.ts").then((app) => app.store.settled({ timeout: 120000 }))')
    await board.setNetwork('Failure rate', 0)

    const db = openDatabase(board.database)
    const stored = db
      .prepare('SELECT title, "column" FROM cards WHERE NOT deleted ORDER BY position, id')
      .all()
    const { applied } = db.prepare('SELECT count(*) AS applied FROM writes').get()
    db.close()
    for (const [column, name] of Object.entries(NAMES)) {
      await eventually(() => board.titles(name)).toEqual(
        stored.filter((row) => row.column === column).map((row) => row.title),
      )
    }
    await page.getByText('Drag a card').waitFor()
    const state = await board.state()
    expect([await page.locator('[aria-busy=true]').count(), state.cards['@optimistic']]).toEqual([
      0,
      undefined,
    ])
    // Otherwise the run has shown nothing.
    expect([applied > EDITS / 2, state.notices.some(({ isFailure }) => isFailure)]).toEqual([true, true])
    expect((await board.replay('Save a bug report')).state).toEqual(state)
  },
  240_000,
)
