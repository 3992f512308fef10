// @module-tag slow
import { hasChromium } from '@millrace/browser'
import { describe, expect, it } from 'vitest'
import { eventually, startBoard } from './session.ts'

describe.runIf(hasChromium())('leaving with work under way, in Chromium', () => {
  it('logs out once the writes are saved, and says that it is waiting', async () => {
    const { page, logIn, addCard, press, titles } = await startBoard()
    await logIn(2000)
    for (const title of ['One', 'Two']) await addCard(title, 'Done')
    await press('Log out')
    await page.getByRole('button', { name: 'Logging out…' }).waitFor()
    await page.getByLabel('Password').waitFor()
    await logIn()
    expect(await titles('Done')).toEqual(['Two', 'One', 'Log in'])
  })

  it('stays when a write fails meanwhile, and logs out when asked again', async () => {
    const { page, logIn, addCard, press, setNetwork, traffic } = await startBoard()
    await logIn(1000)
    await setNetwork('Failure rate', 1)
    await addCard('Worth keeping')
    await press('Log out')
    await page.getByRole('button', { name: 'Try again' }).waitFor()
    await page.waitForTimeout(300)
    expect(traffic).not.toContain('DELETE /api/session')
    await press('Log out')
    await page.getByLabel('Password').waitFor()
  })

  it('does not wait for the sample cards', async () => {
    const { page, logIn, press, traffic } = await startBoard()
    await logIn(3000)
    await press('Add 10,000 sample cards')
    await press('Log out')
    await page.getByLabel('Password').waitFor({ timeout: 10_000 })
    await eventually(() => traffic).toContain('aborted')
  })

  it('asks before the page is closed, but only while a write is unsaved', async () => {
    const { page, logIn, addCard, card } = await startBoard()
    const dialogs = []
    page.on('dialog', (dialog) => dialogs.push(dialog.type()) && dialog.accept())
    await logIn(3000)
    await page.reload()
    await card('Log in').click()
    expect(dialogs).toEqual([])
    await addCard('Unsaved')
    await page.reload()
    expect(dialogs).toEqual(['beforeunload'])
  })
})
