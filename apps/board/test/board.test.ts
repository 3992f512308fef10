import { hasChromium } from '@millrace/browser'
import { describe, expect, it } from 'vitest'
import { DEMO_ACCOUNT } from '../protocol.ts'
import { eventually, startBoard } from './session.ts'

const [LATENCY, INSPECTOR] = [
  'Raise the latency, then move cards quickly',
  'Open the inspector, and jump to an earlier action',
]

describe.runIf(hasChromium())('cards, in Chromium against the real server', () => {
  it('sends one login for five fast clicks', async () => {
    const { page, setNetwork, submitLogin, column, traffic, statuses } = await startBoard()
    await setNetwork('Latency', 3000)
    await submitLogin({ clicks: 5 })
    await setNetwork('Latency', 0)
    await column('Done').waitFor()
    expect(traffic).toEqual(['POST /api/session', 'answer'])
    expect(await statuses()).toEqual(['dropped', 'dropped', 'dropped', 'dropped', 'done'])
    expect(await page.evaluate(() => document.cookie)).toBe('')
  })

  it('shows writes at once, sends them one at a time and in order, and keeps them over a kill', async () => {
    const board = await startBoard()
    const { page, card, press, titles, statuses } = board
    await board.logIn(800)
    const added = ['1', '2', '3', '4', '<img src=x onerror=alert(5)>']
    for (const title of added) await board.addCard(title)
    await press('Move to To do', card('Try the board'))
    await board.rename(LATENCY, 'First draft')
    await press('Delete', card(INSPECTOR))
    const expected = ['Try the board', ...added.toReversed(), 'First draft']
    expect(await titles('To do')).toEqual(expected)
    expect(await card('First draft').textContent()).toContain('Unsaved')

    await eventually(statuses).toEqual(Array(9).fill('done'))
    const methods = [...Array(5).fill('POST'), 'PATCH', 'PATCH', 'DELETE']
    expect(board.traffic).toEqual(methods.flatMap((method) => [`${method} /api/cards`, 'answer']))
    await page.goto('about:blank')
    await board.restartServer()
    await page.goto(board.url())
    await eventually(() => titles('To do')).toEqual(expected)
  })

  it('moves a card by drag and by keyboard, and undoes a deletion', async () => {
    const { page, logIn, card, press, titles } = await startBoard()
    await logIn(200)
    await card('Log in').dragTo(card(INSPECTOR), { targetPosition: { x: 20, y: 4 } })
    await eventually(() => titles('To do')).toEqual([LATENCY, 'Log in', INSPECTOR])

    await page.getByLabel('Handle of Log in').focus()
    for (const key of ['Down', 'Down', 'Right', 'Up']) await page.keyboard.press(`Arrow${key}`)
    await eventually(() => titles('Doing')).toEqual(['Log in', 'Try the board'])
    await press('Delete', card('Log in'))
    await press('Undo')
    await eventually(() => titles('Doing')).toEqual(['Log in', 'Try the board'])
  })

  it('rolls a refused write back, keeps it over a reload, and sends it again when asked', async () => {
    const board = await startBoard()
    const { page, card, summary } = board
    await board.submitLogin({ password: 'wrong' })
    await page.getByText('Wrong name or password.').waitFor()
    await board.logIn()
    board.sql("CREATE TRIGGER full BEFORE INSERT ON cards BEGIN SELECT RAISE(ABORT, 'full'); END")
    await board.addCard('Worth keeping')
    await eventually(summary).toBe('Server error, 1 change waiting')
    expect(await card('Worth keeping').count()).toBe(1)

    await board.refuseWrites()
    const notice = page.getByText('Not saved: add “Worth keeping”. The board is full.')
    await notice.waitFor()
    expect([await card('Worth keeping').count(), await summary()]).toEqual([0, '1 change not saved'])
    await board.flush()
    await page.unrouteAll()
    board.sql('DROP TRIGGER full')
    await page.reload()
    await board.press('Try again')
    await eventually(summary).toBe('All changes saved')
    expect([await notice.count(), board.storedTitles('todo')[0]]).toEqual([0, 'Worth keeping'])
  })

  it('saves a title once typing pauses, and aborts a stale search', async () => {
    const { page, logIn, card, press, traffic, setNetwork } = await startBoard()
    await logIn()
    await press('Edit', card('Try the board'))
    await page.keyboard.type('Mend the wheel')
    await eventually(() => traffic).toEqual(['PATCH /api/cards', 'answer'])

    await setNetwork('Latency', 3000)
    traffic.length = 0
    await page.getByLabel('Search cards').pressSequentially('the')
    await eventually(() => traffic).toEqual(['GET /api/cards/matches'])
    await page.getByLabel('Search cards').pressSequentially(' WH')
    await eventually(() => page.locator('.found').getByRole('option').allTextContents()).toEqual([
      'Mend the wheelDoing',
    ])
    expect(traffic.toSorted()).toEqual([
      'GET /api/cards/matches',
      'GET /api/cards/matches',
      'aborted',
      'answer',
    ])
  })

  it('adds 10,000 cards four batches at a time, can be cancelled, and keeps the page small', {
    tags: 'slow',
  }, async () => {
    const { page, logIn, press, traffic, state, setNetwork, rename, card } = await startBoard()
    await logIn(3000)
    await press('Add 10,000 sample cards')
    await page.getByRole('progressbar').waitFor()
    await press('Cancel')
    await eventually(() => traffic).toEqual([
      ...Array(4).fill('POST /api/cards'),
      ...Array(4).fill('aborted'),
    ])

    await setNetwork('Latency', 0)
    await press('Add 10,000 sample cards')
    await page.getByText('10,000 added.').waitFor({ timeout: 60_000 })
    expect((await state()).cards.collection.total).toBeGreaterThanOrEqual(10_004)
    expect(await page.locator('.card').count()).toBeLessThan(60)
    await rename(LATENCY, 'Still quick')
    await card('Still quick').waitFor()
  })

  it('time-travels in the real extension with no request, and exports no password', {
    tags: 'slow',
  }, async () => {
    const board = await startBoard({ extension: true })
    const { page, titles, traffic } = board
    await board.logIn()
    await board.addCard('Draft')
    await board.rename('Draft', 'Final')
    await board.press('Move to Doing', board.card('Final'))
    await eventually(board.statuses).toEqual(Array(4).fill('done'))
    traffic.length = 0

    const { revision } = (await board.state()).cards
    const asked = new Set()
    page.on(
      'request',
      (request) => request.url().includes('/api/') && asked.add(request.url().split('/api/')[1]),
    )

    const monitor = await board.browser.openMonitor()
    await monitor.jump('cards/add/fulfilled', 0)
    await eventually(() => titles('To do')).toContain('Draft')
    await monitor.jump('auth/login/pending')
    await page.getByRole('button', { name: 'Logging in…' }).waitFor()
    const file = await monitor.export()
    expect(file).toContain('auth/login')
    expect(file).not.toContain(DEMO_ACCOUNT.password)
    await monitor.import(file)
    await eventually(() => titles('Doing')).toContain('Final')
    expect(traffic).toEqual([])
    // The polling belongs to the present, and never asks from a past revision.
    await eventually(() => [...asked]).toEqual([`cards?since=${revision}`])
  })
})
