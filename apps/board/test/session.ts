import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { launch } from '@millrace/browser'
import Database from 'libsql'
import { expect, onTestFinished } from 'vitest'
import { DEMO_ACCOUNT } from '../protocol.ts'
import { startServer } from './server.ts'

export const eventually = (read) => expect.poll(read, { timeout: 30_000 })

/** A new database, the real server and a new browser, for one test. */
export async function startBoard({ extension = false } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'millrace-board-'))
  const database = join(folder, 'board.db')
  const browser = await launch({ extension })
  const pageErrors = []
  let server = await startServer(database)
  onTestFinished(async () => {
    await browser.close()
    await server.kill()
    rmSync(folder, { recursive: true })
    expect(pageErrors).toEqual([])
  })

  async function openTab(context = browser.context) {
    const page = await context.newPage()
    page.on('pageerror', (error) => pageErrors.push(error.message))
    page.on('console', (message) => message.text().includes('Millrace:') && pageErrors.push(message.text()))
    const tab = tabOf(page)
    // Each new server compiles the app as the page loads.
    page.setDefaultNavigationTimeout(60_000)
    await page.goto(server.url)
    await page.getByRole('button', { name: /^Log (in|out)$/ }).waitFor()
    tab.traffic.length = 0
    return tab
  }

  /** Another browser, which shares neither cookies nor storage with the first. It is logged in. */
  async function openBrowser() {
    const other = await launch()
    onTestFinished(() => other.close())
    const tab = await openTab(other.context)
    await tab.logIn()
    return tab
  }

  const stopServer = () => server.kill()

  async function restartServer() {
    await stopServer()
    server = await startServer(database, new URL(server.url).port)
  }

  /** Runs a statement on the server's database. */
  function sql(statement) {
    const db = new Database(database, { timeout: 5000 })
    try {
      return db.prepare(statement).all()
    } finally {
      db.close()
    }
  }

  const storedTitles = (column) =>
    sql(`SELECT title FROM cards WHERE NOT deleted AND "column" = '${column}' ORDER BY position, id`).map(
      ({ title }) => title,
    )

  /** Changes a card in the database, as another browser's write would. */
  const changeElsewhere = (title, change) =>
    sql(
      `UPDATE cards SET ${change}, revision = (SELECT max(revision) + 1 FROM cards) WHERE title = '${title}'`,
    )

  return {
    changeElsewhere,
    browser,
    openTab,
    openBrowser,
    stopServer,
    restartServer,
    sql,
    storedTitles,
    url: () => server.url,
    ...(await openTab()),
  }
}

function tabOf(page) {
  /** Requests and their answers, polls aside. */
  const traffic = []
  const polls = []
  const nameOf = (request) =>
    `${request.method()} ${new URL(request.url()).pathname.replace(/\/[\w-]{36}$/, '')}`
  const note = (request, event) => {
    if (nameOf(request) === 'GET /api/cards') polls.push(event)
    else if (request.url().includes('/api/')) traffic.push(event)
  }
  page.on('request', (request) => note(request, nameOf(request)))
  page.on('response', (response) => note(response.request(), 'answer'))
  page.on('requestfailed', (request) => note(request, 'aborted'))

  const column = (name) => page.getByRole('region', { name })
  const card = (title) => page.locator('.card', { hasText: title })
  const press = (name, scope = page) => scope.getByRole('button', { name, exact: true }).click()
  const setNetwork = (label, value) => page.getByRole('slider', { name: label }).fill(`${value}`)

  async function type(field, text) {
    await field.fill(text)
    await field.press('Enter')
  }

  async function submitLogin({ clicks = 1, password = DEMO_ACCOUNT.password } = {}) {
    await page.getByLabel('Name').fill(DEMO_ACCOUNT.name)
    await page.getByLabel('Password').fill(password)
    await page.getByRole('button', { name: 'Log in' }).click({ clickCount: clicks })
  }

  return {
    page,
    traffic,
    polls,
    column,
    card,
    press,
    setNetwork,
    submitLogin,
    titles: (name) => column(name).locator('.card p').allTextContents(),
    statuses: () => page.locator('.status').allTextContents(),
    summary: () => page.locator('.summary').textContent(),
    editor: page.getByLabel('Title', { exact: true }),
    focused: () =>
      page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent),
    focusedTitle: () =>
      page.evaluate(() => document.activeElement.closest('.card')?.querySelector('p')?.textContent),
    /** Resolves once all that was typed or sent so far is in the browser's storage. */
    flush: () =>
      page.evaluate(
        'import("/src/store.ts").then((app) => Promise.all([app.personal.flush(), app.writes.flush()]))',
      ),
    refuseWrites: () =>
      page.route('**/api/cards?*', (route) =>
        route.request().method() === 'POST'
          ? route.fulfill({ status: 403, json: { error: 'The board is full.' } })
          : route.continue(),
      ),
    async addSamples() {
      await press('Add 10,000 sample cards')
      await page.getByText('10,000 added.').waitFor({ timeout: 60_000 })
    },
    state: async () =>
      JSON.parse(
        await page.evaluate('import("/src/store.ts").then((app) => JSON.stringify(app.store.getState()))'),
      ),
    addCard: (title, name = 'To do') => type(page.getByLabel(`New card in ${name}`), title),
    async logIn(latency = 0) {
      await setNetwork('Latency', 0)
      await submitLogin()
      await column('Done').waitFor()
      await setNetwork('Latency', latency)
      traffic.length = 0
    },
    async rename(from, to) {
      await press('Edit', card(from))
      await type(page.getByLabel('Title', { exact: true }), to)
    },
    /** Clicks a button that downloads a recording, and gives that to the real command. */
    async replay(button) {
      const [download] = await Promise.all([page.waitForEvent('download'), press(button)])
      const command = ['node_modules/millrace/dist/cli/src/index.js', 'replay', await download.path()]
      return JSON.parse(
        execFileSync(process.execPath, [...command, '--store', 'src/slices.ts', '--json'], {
          maxBuffer: 1e8,
        }),
        // The command marks an undefined field, which `state` leaves out.
        (_, value) => (value?.$jsan === 'u' ? undefined : value),
      )
    },
  }
}
