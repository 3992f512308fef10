import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { hasChromium, launch } from '@millrace/browser'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest'
import { DEMO_ACCOUNT } from '../protocol.ts'
import { startServer } from '../test/server.ts'

describe.runIf(hasChromium())('the board, in Chromium against the real server', () => {
  const folder = mkdtempSync(join(tmpdir(), 'millrace-board-'))
  let database
  let server
  let browser
  let page
  let traffic
  let pageErrors

  const eventually = (read) => expect.poll(read, { timeout: 20_000 })
  const column = (name) => page.getByRole('region', { name })
  const titles = (name) => column(name).locator('.card p').allTextContents()
  const card = (title) => page.locator('.card', { hasText: title })
  const statuses = () => page.locator('.status').allTextContents()
  const sent = () => traffic.filter((event) => event !== 'answer')
  const setNetwork = (label, value) => page.getByLabel(label).fill(`${value}`)

  async function logIn({ clicks = 1, password = DEMO_ACCOUNT.password } = {}) {
    await page.getByLabel('Name').fill(DEMO_ACCOUNT.name)
    await page.getByLabel('Password').fill(password)
    await page.getByRole('button', { name: 'Log in' }).click({ clickCount: clicks })
  }

  async function type(field, text) {
    await field.fill(text)
    await field.press('Enter')
  }
  const addCard = (title) => type(page.getByLabel('New card in To do'), title)
  async function rename(from, to) {
    await card(from).getByRole('button', { name: 'Edit' }).click()
    await type(page.getByLabel('Title'), to)
  }

  beforeAll(async () => {
    browser = await launch({ extension: true })
  })

  afterAll(async () => {
    await browser?.close()
    rmSync(folder, { recursive: true })
  })

  beforeEach(async ({ task }) => {
    database = join(folder, `${task.id}.db`)
    server = await startServer(database)
    page = await browser.context.newPage()
    traffic = []
    pageErrors = []
    const isApi = (message) => message.url().includes('/api/')
    page.on(
      'request',
      (request) => isApi(request) && traffic.push(`${request.method()} ${request.url().split('/')[4]}`),
    )
    page.on('response', (response) => isApi(response) && traffic.push('answer'))
    page.on('pageerror', (error) => pageErrors.push(error.message))
    await page.goto(server.url)
    await page.getByText(DEMO_ACCOUNT.password).waitFor()
    expect(await page.getByRole('alert').allTextContents()).toEqual([])
    traffic.length = 0
  })

  afterEach(async () => {
    await page.close()
    await server.kill()
    expect(pageErrors).toEqual([])
  })

  it('sends one login for five fast clicks', async () => {
    await setNetwork('Latency', 3000)
    await logIn({ clicks: 5 })
    await setNetwork('Latency', 0)
    await column('Done').waitFor()
    expect(sent()).toEqual(['POST session', 'GET cards'])
    expect(await statuses()).toEqual(['dropped', 'dropped', 'dropped', 'dropped', 'done'])
    expect(await page.evaluate(() => document.cookie)).toBe('')
  })

  it('writes one at a time and in order under random latency, and keeps it all over a kill', async () => {
    await logIn()
    await column('Done').waitFor()
    await setNetwork('Latency', 600)
    traffic.length = 0
    const added = ['1', '2', '3', '4', '5', '<img src=x onerror=alert(6)>']
    for (const title of added) await addCard(title)
    await card('Try the board').getByLabel('Move to To do').click()
    await rename('Raise the latency', 'First draft')
    await card('Open Redux').getByRole('button', { name: 'Delete' }).click()
    expect(await statuses()).toContain('waiting')

    await eventually(statuses).toEqual(Array(10).fill('done'))
    const expected = ['First draft', ...added, 'Try the board']
    expect(await titles('To do')).toEqual(expected)
    const methods = [...Array(6).fill('POST'), 'PATCH', 'PATCH', 'DELETE']
    expect(traffic).toEqual(methods.flatMap((method) => [`${method} cards`, 'answer']))

    await page.goto('about:blank')
    await server.kill()
    server = await startServer(database)
    await page.goto(server.url)
    await eventually(() => titles('To do')).toEqual(expected)
  })

  it('says what failed, hands the text back, and goes on', async () => {
    await logIn({ password: 'wrong' })
    await page.getByText('Wrong name or password.').waitFor()
    await logIn()
    await column('Done').waitFor()
    await setNetwork('Failure rate', 1)
    await addCard('Worth keeping')
    await page.getByText('A change was not saved.').waitFor()
    await setNetwork('Failure rate', 0)
    await page.getByLabel('New card in To do').press('Enter')
    await card('Worth keeping').waitFor()

    await browser.context.clearCookies()
    await addCard('Too late')
    await page.getByText('Your session has ended.').waitFor()
  })

  it('exports from the inspector a recording that the command replays to the same state', async () => {
    await logIn()
    await addCard('Draft')
    await rename('Draft', 'Final')
    await card('Final').waitFor()
    await page.getByRole('button', { name: 'Inspector' }).click()
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'Export' }).click(),
    ])
    const command = ['node_modules/millrace/dist/cli/src/index.js', 'replay', await download.path()]
    const printed = execFileSync(process.execPath, [...command, '--store', 'src/replay-options.ts', '--json'])
    const live = await page.evaluate(
      'import("/src/store.ts").then(({ store }) => JSON.stringify(store.getState()))',
    )
    expect(JSON.parse(printed).state).toEqual(JSON.parse(live))
    expect(live).toContain('Final')
  })

  it('time-travels in the real extension with no request, and exports no password', async () => {
    await logIn()
    await addCard('Draft')
    await rename('Draft', 'Final')
    await card('Final').getByLabel('Move to Doing').click()
    await eventually(() => titles('Doing')).toContain('Final')
    traffic.length = 0

    const monitor = await browser.openMonitor()
    await monitor.jump('cards/write/fulfilled', 0)
    await eventually(() => titles('To do')).toContain('Draft')
    await monitor.jump('auth/login/pending')
    await page.getByRole('button', { name: 'Logging in…' }).waitFor()
    await monitor.jump('cards/write/fulfilled', 2)
    await monitor.skip('cards/write/fulfilled', 2)
    await eventually(() => titles('To do')).toContain('Final')

    const file = await monitor.export()
    expect(file).toContain('auth/login')
    expect(file).not.toContain(DEMO_ACCOUNT.password)
    await monitor.import(file)
    await eventually(() => titles('Doing')).toContain('Final')
    expect(traffic).toEqual([])
    await monitor.page.close()
  })
})
