import { fileURLToPath } from 'node:url'
import { hasChromium, launch, servePage } from '@millrace/browser'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest'

describe.runIf(hasChromium())('the real extension', () => {
  let browser
  let site
  let page
  let monitor
  let problems

  const eventually = (read) => expect.poll(() => page.evaluate(read), { timeout: 10_000 })
  const shown = () => eventually(() => app.views.at(-1))
  const effectsRun = () => page.evaluate(() => app.calls)
  const add = (by) => page.evaluate((by) => void app.store.dispatch(app.add(by)), by)

  beforeAll(async () => {
    site = await servePage(fileURLToPath(new URL('../test/page.ts', import.meta.url)))
    browser = await launch({ extension: true })
  }, 60_000)

  afterAll(async () => {
    await browser?.close()
    site?.close()
  })

  beforeEach(async () => {
    problems = []
    page = await browser.context.newPage()
    page.on('pageerror', (error) => problems.push(error.message))
    await page.goto(site.url)
    await page.evaluate(() => [app.add(1), app.mul(10)].forEach(app.store.dispatch))
    monitor = await browser.openMonitor()
    await monitor.row('calc/mul').waitFor()
  }, 60_000)

  afterEach(async () => {
    problems.push(...(await page.evaluate(() => app.errors)))
    await monitor.page.close()
    await page.close()
    expect(problems).toEqual([])
  })

  it('jumps, skips and reorders, and runs no effect', async () => {
    await monitor.jump('calc/add')
    await shown().toBe(2)
    await add(5)
    await monitor.jump('calc/mul')
    await shown().toBe(20)
    await monitor.skip('calc/add')
    await shown().toBe(10)
    await monitor.skip('calc/add')
    await shown().toBe(20)
    await monitor.drag('calc/mul', 'calc/add')
    await shown().toBe(11)
    expect(await effectsRun()).toEqual(['add, making 2'])
  })

  it('commits, reverts and resets', async () => {
    await monitor.press('Remove all actions')
    await monitor.row('calc/mul').waitFor({ state: 'detached' })
    await add(5)
    await monitor.row('calc/add').waitFor()
    await monitor.press('Roll back')
    await shown().toBe(20)
    await monitor.press('Reset')
    await shown().toBe(1)
    await add(2)
    expect(await effectsRun()).toEqual(['add, making 2', 'add, making 25', 'add, making 3'])
  })

  it('pauses: the app and its effects go on, unrecorded', async () => {
    await monitor.press('Pause recording')
    await eventually(() => app.store.liftedStore.getState().isPaused).toBe(true)
    await add(5)
    await shown().toBe(25)
    expect(await effectsRun()).toContain('add, making 25')
    expect(await monitor.row('calc/add', 1).count()).toBe(0)
    await monitor.press('Start recording')
    await eventually(() => app.store.liftedStore.getState().isPaused).toBe(false)
    await add(1)
    await shown().toBe(26)
  })

  it('locks this store only, the Dispatcher included', async () => {
    await monitor.press('Lock changes')
    await eventually(() => app.store.liftedStore.getState().isLocked).toBe(true)
    await add(5)
    await monitor.dispatch({ type: 'calc/add', payload: 7 })
    expect(await page.evaluate(() => app.store.run(app.load))).toEqual({ status: 'dropped' })
    const otherStore = () => {
      const other = createApp({ enabled: false })
      other.store.dispatch(other.add(1))
      return other.n()
    }
    expect(await page.evaluate(otherStore)).toBe(2)

    await monitor.press('Unlock changes')
    await eventually(() => app.store.liftedStore.getState().isLocked).toBe(false)
    await add(1)
    expect(await effectsRun()).toEqual(['add, making 2', 'add, making 21'])
  })

  it('sends the Dispatcher’s actions to effects, and exports no password', async () => {
    await page.evaluate(() => void app.store.run(app.load, { name: 'demo', password: 'hunter2' }))
    await monitor.dispatch({ type: 'load', payload: { password: 'hunter3' } })
    await eventually(() => app.calls).toEqual(['add, making 2', 'load', 'load'])

    const actionList = await monitor.export()
    await monitor.page.close()
    monitor = await browser.openMonitor()
    for (const file of [actionList, await monitor.export()]) {
      expect(file).toContain('[secret]')
      expect(file).not.toContain('hunter')
    }
  })

  it('brings Date, Map, Set, BigInt and cycles through export and import, and runs no effect', async () => {
    await page.evaluate(() => {
      const shared = { id: 1n }
      const loop = { name: 'loop' }
      loop.self = loop
      const value = {
        shared,
        when: new Date(86_400_000),
        map: new Map([['k', shared]]),
        set: new Set([shared, -2n]),
        loop,
      }
      app.store.dispatch(app.put(value))
    })
    await monitor.row('calc/put').waitFor()
    const file = await monitor.export()

    await page.reload()
    await monitor.row('calc/put').waitFor({ state: 'detached' })
    await monitor.row('@@INIT').waitFor()
    await monitor.import(file)
    await shown().toBe(20)
    const imported = await page.evaluate(() => {
      const { shared, when, map, set, loop } = app.store.getState().calc.value
      return [shared, when.getTime(), map.get('k'), [...set], loop.self === loop]
    })
    expect(imported).toEqual([{ id: 1n }, 86_400_000, { id: 1n }, [{ id: 1n }, -2n], true])
    expect(await effectsRun()).toEqual([])
  })

  it('shows a state whose cycles run through sets', async () => {
    await page.evaluate(() => {
      const nodes = Array.from({ length: 12 }, () => ({ links: new Set() }))
      for (const node of nodes) for (const other of nodes) node.links.add(other)
      app.store.dispatch(app.put(nodes))
    })
    await monitor.row('calc/put').waitFor()
    expect(await monitor.export()).toContain('[Circular]')
  })
})
