import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { hasChromium, launch, servePage } from '@millrace/browser'
import { readRecording } from '@millrace/replay'
import { createStore } from '@millrace/store'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest'
import { inspector } from './index.ts'

it('does nothing on a server', () => {
  expect(createStore({ slices: [], plugins: [inspector()] })).not.toHaveProperty('liftedStore')
})

describe.runIf(hasChromium())('in Chromium', () => {
  let site
  let browser
  let page
  let pageErrors

  const eventually = (read) => expect.poll(read, { timeout: 10_000 })
  const shown = () => eventually(() => page.evaluate(() => app.store.getState().calc.n))
  const send = (name, payload) =>
    page.evaluate(([name, payload]) => void app.store.dispatch(app[name](payload)), [name, payload])
  const press = (name) => page.getByRole('button', { name, exact: typeof name === 'string' }).click()
  const types = () => page.getByRole('option').locator('.type').allTextContents()
  const details = () => eventually(() => page.getByRole('group', { name: 'Details' }).textContent())
  const upload = (text) =>
    page
      .locator('input[type=file]')
      .setInputFiles({ name: 'a.json', mimeType: 'text/plain', buffer: Buffer.from(text) })

  async function open(context, search = '') {
    page = await context.newPage()
    page.on('pageerror', (error) => pageErrors.push(error.message))
    await page.goto(site.url + search)
    await send('add', 1)
    await send('mul', 10)
    await eventually(types).toEqual(['Initial state', 'calc/add', 'calc/mul'])
  }

  beforeAll(async () => {
    site = await servePage(fileURLToPath(new URL('../test/page.ts', import.meta.url)))
    browser = await launch()
  }, 60_000)

  afterAll(async () => {
    await browser?.close()
    site?.close()
  })

  beforeEach(() => {
    pageErrors = []
    return open(browser.context)
  })

  afterEach(async () => {
    await page.close()
    expect(pageErrors).toEqual([])
  })

  it('lists the entries of queries with their status, age and observers, also in a past state', async () => {
    const rows = () =>
      eventually(() =>
        page
          .locator('.queries tbody tr')
          .evaluateAll((all) => all.map((row) => [...row.cells].map((cell) => cell.textContent))),
      )
    await press('Queries')
    await details().toBe('The query cache has no entries.')
    await page.evaluate(() => {
      app.useQueries()
      app.views = [1, 1, 2, '<b>'].map((id) => app.getPost.observe(app.store, id).subscribe())
      app.answers[0].resolve({ title: 'Hello' })
      app.answers[1].reject(new Error('Not found'))
    })
    await rows().toEqual([
      ['posts/get("<b>")', 'pending', '', '1', ''],
      [
        'posts/get(1)',
        'fulfilled',
        expect.stringMatching(/^[1-9]\d* s$/),
        '2',
        expect.stringContaining('Hello'),
      ],
      ['posts/get(2)', 'rejected', '', '1', 'Not found'],
    ])
    await page.evaluate(() => app.views[0].unsubscribe())
    await rows().toMatchObject({ 1: { 3: '1' } })
    await press('Step back')
    await rows().toMatchObject({ 2: { 1: 'pending' } })
  })

  it('steps, slides, plays and skips with no extension, and runs no effect', async () => {
    await press('Step back')
    await shown().toBe(2)
    await send('add', 5)
    await page.getByRole('slider').fill('0')
    await shown().toBe(1)
    await press('Play')
    await shown().toBe(20)
    await page.getByRole('option', { name: 'calc/add' }).click()
    await press('Skip')
    await shown().toBe(10)
    await press('Back to the present')
    await shown().toBe(20)
    expect(await page.getByRole('status').textContent()).toBe('Live')
    expect(await page.evaluate(() => app.calls)).toEqual([1])
  })

  it('works by keyboard', async () => {
    await page.getByRole('listbox').focus()
    for (const key of ['ArrowUp', 'Enter']) await page.keyboard.press(key)
    await shown().toBe(2)
    await page.keyboard.press('s')
    await shown().toBe(1)
    await page.keyboard.press('Escape')
    expect(await page.getByRole('button').allTextContents()).toEqual([
      'Inspector · Viewing the past · 1 problem',
    ])
    await page.keyboard.press('Enter')
    await page.getByRole('listbox').waitFor()
  })

  it('searches, and shows payload, state and diff as text', async () => {
    const markup = '<img src=x onerror="throw 1">'
    await send('say', markup)
    await page.getByRole('searchbox').fill('ONERROR')
    await eventually(types).toEqual(['calc/say'])
    await details().toBe(`calc.textwas: ""now: ${JSON.stringify(markup)}`)
    await press('Action')
    await details().toContain(`payload: ${JSON.stringify(markup)}`)
    await press('State')
    await page.getByText('calc:').click()
    await details().toContain('n: 20')
    expect(await page.locator('img').count()).toBe(0)
  })

  it('draws dropped and queued runs, the chain of causes, and what has failed', async () => {
    for (const name of ['login', 'login', 'save', 'save', 'save']) await send(name)
    const lanes = () => page.getByRole('img').evaluateAll((all) => all.map((lane) => lane.ariaLabel))
    await eventually(lanes).toEqual(['login: 1 running, 1 dropped', 'save: 1 running, 2 waiting'])
    await page.evaluate(() => app.answers[1].reject(new Error('no')))
    await page.evaluate(() => app.answers[0].resolve())
    await eventually(lanes).toEqual([
      'login: 1 fulfilled, 1 dropped',
      'save: 1 rejected, 1 running, 1 waiting',
    ])
    expect(await page.getByRole('option').last().textContent()).toContain('calc/add100 from reward')

    await press('Causes')
    await details().toBe(
      'login sent by the applogin/fulfilled sent by task logincalc/add sent by effect reward',
    )
    await page.evaluate(() => [1, 2].map(() => app.store.dispatch({ type: 'boom' })))
    await press(/Problems/)
    await details().toMatch(
      /effect stillborn failed once stopped.*effect flaky failed 2 times, last on boom/s,
    )
  })

  it('shows each try of a task, and lists rejections and warnings', async () => {
    await send('sync', { token: 'hunter2' })
    for (const [at, message] of ['busy', 'bad hunter2', 'gone'].entries()) {
      await page.waitForFunction((at) => app.answers[at], at)
      await page.evaluate(([at, message]) => app.answers[at].reject(new Error(message)), [at, message])
    }
    await eventually(() => page.locator('.run').getAttribute('title')).toMatch(
      /^rejected.*\nTry 1: busy\nTry 2: bad \[secret\]\nTry 3: gone$/,
    )
    expect(await page.locator('.run i').evaluateAll((all) => all.map((part) => part.className).join())).toBe(
      'waiting,retried,waiting,retried,waiting,rejected',
    )
    await send('stray')
    await press(/Problems/)
    await details().toMatch(
      /task sync was rejected once, last on sync\/rejectedError: gone.*warned once "stray" was dispatched/s,
    )
  })

  it('says what the selected action cost', async () => {
    await page.evaluate(() => {
      const stall = (milliseconds) => {
        for (const start = performance.now(); performance.now() - start < milliseconds; );
      }
      const selectText = (state) => state.calc.text
      app.store.subscribe(() => stall(30), selectText)
      app.store.subscribe(() => {}, selectText)
      app.store.subscribe(
        () => {},
        (state) => state.calc.n,
      )
      app.store.dispatch(app.say('slow'))
      app.store.dispatch(app.add({ valueOf: () => stall(20) ?? 1 }))
    })
    const cost = () => page.locator('.cost').textContent()
    await eventually(cost).toMatch(/^Reducers took \d{2,}\.\d ms\. It notified 1 subscriber\./)
    await page.getByRole('option', { name: 'calc/say' }).click()
    await eventually(cost).toMatch(/It notified 2 subscribers\. Selectors and subscribers took \d{2,}\.\d ms/)
  })

  it('exports, imports, and goes back to a present that has the answers from in between', async () => {
    const [download] = await Promise.all([page.waitForEvent('download'), press('Export')])
    const file = readFileSync(await download.path(), 'utf8')
    expect(readRecording(file).actions).toHaveLength(2)
    await send('mul', 2)
    await send('login')

    await upload(file.slice(0, 50))
    await eventually(() => page.getByRole('alert').textContent()).toMatch(/cut off/)
    await upload(file)
    await shown().toBe(20)
    await page.evaluate(() => app.answers[0].resolve())
    await shown().toBe(120)
    await press('Back to the present')
    await shown().toBe(140)
    expect(await page.evaluate(() => app.calls)).toEqual([1, 100])
  })

  it('exports each action as it was when it was dispatched', async () => {
    await page.evaluate(() => {
      const action = { type: 'form', payload: { n: 1 } }
      const send = (n) => {
        action.payload.n = n
        app.store.dispatch(action)
        action.payload.n = 0
      }
      send(1)
      const stop = app.store.subscribe(() => {
        stop()
        send(5)
      })
      app.store.dispatch(app.add(1))
    })
    const [download] = await Promise.all([page.waitForEvent('download'), press('Export')])
    const { actions, lossy } = readRecording(readFileSync(await download.path()))
    expect([actions.slice(2).map(({ payload }) => payload), lossy]).toEqual([[{ n: 1 }, 1, { n: 5 }], false])
  })

  it('warns of an import that has a string where the page has a Date', async () => {
    await page.evaluate(() => void app.store.dispatch(app.say(new Date(0))))
    await upload(JSON.stringify([{ type: 'calc/say', payload: new Date(5) }]))
    await press(/^Problems/)
    await details().toContain('a string at calc.text, where this page has a Date')
  })

  it('names a late slice of an import that the page has not loaded', async () => {
    await upload(JSON.stringify([{ type: '@@millrace/added', payload: { name: 'admin' } }]))
    await eventually(() => page.getByRole('alert').textContent()).toMatch(/the slice "admin"/)
    await press('Back to the present')
    await shown().toBe(20)
  })

  it('builds only what is in sight, with 10,000 records and a full history', async () => {
    await page.evaluate(() => {
      app.store.dispatch(app.load(Array.from({ length: 10_000 }, (_, id) => ({ id: `r${id}`, n: 0 }))))
      for (let n = 1; n <= 900; n++) app.store.dispatch(app.edit({ id: `r${n}`, changes: { n } }))
    })
    await details().toBe('calc.collection.records.r900.nwas: 0now: 900')
    await press('State')
    for (const key of ['calc: ', 'collection: ', 'records: '])
      await page.getByText(key.trim(), { exact: true }).click()
    await page.getByRole('button', { name: 'Show more (9900 left)' }).waitFor()
    expect(await page.locator('millrace-inspector *').count()).toBeLessThan(800)
    await page.evaluate(() => app.store.dispose())
    expect(await page.locator('millrace-inspector').count()).toBe(0)
  })

  it('shares the extension’s history, under the options of devtools()', async () => {
    const withExtension = await launch({ extension: true })
    onTestFinished(() => withExtension.close())
    await page.close()
    await open(withExtension.context, '?devtools')
    const monitor = await withExtension.openMonitor()
    await monitor.jump('calc/add')
    await page.bringToFront()
    await press('Back to the present')
    await shown().toBe(20)
    for (let n = 0; n < 9; n++) await send('add', 1)
    await eventually(types).toHaveLength(7)
  })
})
