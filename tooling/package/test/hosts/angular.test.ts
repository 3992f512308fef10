import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { hasChromium, launch } from '@millrace/browser'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { installHost, run } from '../install.ts'

const TITLES = ['Dune', 'Emma', 'Ulysses']

/** Serves the build and its API. A search for "slow" gets no answer, and `searches` follows that request. */
async function serve(folder) {
  const searches = []
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1')
    const send = (status, type, body) => response.writeHead(status, { 'content-type': type }).end(body)
    const answer = (isAllowed, body) =>
      send(isAllowed ? 200 : 401, 'application/json', JSON.stringify(isAllowed ? body : {}))
    const query = searchParams.get('query')

    if (pathname === '/api/login') return answer((await json(request)).name === 'Ada', { token: 'for-ada' })
    if (query === 'slow') {
      searches.push('waiting')
      return response.on('close', () => searches.push('aborted'))
    }
    if (pathname === '/api/books') {
      const found = TITLES.filter((title) => title.includes(query))
      return answer(request.headers.authorization === 'for-ada', found)
    }
    const script = readdirSync(folder).find((file) => `/${file}` === pathname && file.endsWith('.js'))
    send(200, script ? 'text/javascript' : 'text/html', readFileSync(join(folder, script ?? 'index.html')))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { server, searches, origin: `http://127.0.0.1:${server.address().port}` }
}

describe.runIf(hasChromium())('a production build of an Angular app', () => {
  let site
  let browser

  beforeAll(async () => {
    const app = await installHost('angular')
    await run(app, 'node_modules/.bin/ng', 'build', '--configuration', 'production')
    site = await serve(join(app, 'dist/app/browser'))
    browser = await launch()
  })

  afterAll(async () => {
    await browser?.close()
    site?.server.close()
  })

  const eventually = (read) => expect.poll(read, { timeout: 20_000 })

  async function open(path) {
    const page = await browser.context.newPage()
    const [errors, requests] = [[], []]
    page.on('pageerror', (error) => errors.push(error.message))
    // The browser logs each 401 by itself.
    page.on(
      'console',
      (line) => line.type() === 'error' && !/401/.test(line.text()) && errors.push(line.text()),
    )
    page.on('request', (request) => requests.push(request.url()))
    onTestFinished(() => expect(errors).toEqual([]))
    await page.goto(site.origin + path)
    return {
      page,
      text: (selector) => eventually(async () => (await page.locator(selector).allTextContents()).join()),
      hasLoadedBooks: () => requests.some((url) => /\/books.*\.js$/.test(url)),
      async logIn(name) {
        await page.getByLabel('Name').fill(name)
        await page.getByText('Log in').click()
      },
    }
  }

  it('keeps a visitor out of a guarded route, and loads none of its feature', async () => {
    const { page, text, hasLoadedBooks } = await open('/books')
    await text('#url').toBe('/login')
    await text('#slices').toBe('auth,url')
    expect([page.url(), hasLoadedBooks()]).toEqual([`${site.origin}/login`, false])
  })

  it('rejects a task with the status of HttpClient’s error', async () => {
    const { text, logIn } = await open('/login')
    await logIn('Nobody')
    await text('#refusal').toBe('401')
  })

  it('navigates by actions, and adds the lazy route’s feature before its guard runs', async () => {
    const { page, text, logIn, hasLoadedBooks } = await open('/login')
    await logIn('Ada')
    await text('li').toBe('Dune,Emma,Ulysses')
    await text('#slices').toBe('auth,url,books')
    expect([page.url(), hasLoadedBooks()]).toEqual([`${site.origin}/books`, true])

    await page.getByText('Account').click()
    await text('#url').toBe('/login')
    await page.goBack()
    await text('#url').toBe('/books')
  })

  it('aborts the HTTP request of a task that is cancelled', async () => {
    const { page, text, logIn } = await open('/login')
    await logIn('Ada')
    await page.getByLabel('Search').fill('slow')
    await eventually(() => site.searches).toEqual(['waiting'])
    await page.getByLabel('Search').fill('Em')
    await text('li').toBe('Emma')
    await eventually(() => site.searches).toEqual(['waiting', 'aborted'])
  })
})
