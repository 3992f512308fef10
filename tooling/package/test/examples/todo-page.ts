import { expect, onTestFinished } from 'vitest'

export const eventually = (read) => expect.poll(read, { timeout: 20_000 })

/** Opens a tab. The test fails if the tab logs an error or a warning. */
export async function openPage(context, url) {
  const page = await context.newPage()
  const problems = []
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (line) => /error|warning/.test(line.type()) && problems.push(line.text()))
  onTestFinished(async () => {
    await page.close()
    expect(problems).toEqual([])
  })
  await page.addInitScript(holdRequests)
  await page.goto(url)
  return page
}

// The fake server's delay is its only timer of 700 ms. Holding those lets a test choose when each request ends.
function holdRequests() {
  const { setTimeout } = window
  window.requests = []
  window.setTimeout = (callback, delay, ...rest) =>
    delay === 700 ? window.requests.push(callback) : setTimeout(callback, delay, ...rest)
}

/** What a user can do and see in the to-do app. */
export function todoPage(page) {
  const main = page.locator('main')
  const press = (name) => main.getByRole('button', { name, exact: true }).click()
  const readRows = (rows) =>
    rows.map(
      (row) => (row.querySelector('input').checked ? '✓ ' : '') + row.firstElementChild.textContent.trim(),
    )

  async function answer() {
    await page.waitForFunction(() => window.requests.length > 0)
    await page.evaluate(() => window.requests.shift()())
  }

  return {
    page,
    press,
    answer,
    openRequests: () => page.evaluate(() => window.requests.length),
    rows: () => eventually(() => main.locator('li').evaluateAll(readRows)),
    text: (selector) => eventually(async () => (await main.locator(selector).allInnerTexts()).join()),
    tick: (title) => main.getByLabel(title).click(),
    remove: (title) => main.locator('li', { hasText: title }).getByText('Remove').click(),
    async add(title) {
      await main.getByLabel('New to-do').fill(title)
      await press('Add')
    },
    async logIn(name = 'Ada', password = 'waterwheel') {
      await main.getByLabel('Name').fill(name)
      await main.getByLabel('Password').fill(password)
      await press('Log in')
      await answer()
    },
  }
}
