import { fileURLToPath } from 'node:url'
import { hasChromium, launch, servePage } from '@millrace/browser'
import { expect, it, onTestFinished } from 'vitest'
import { calc, record } from '../test/app.ts'
import { readRecording, replay } from './index.ts'

const { add, mul, put } = calc.actions

it.runIf(hasChromium())('is imported by the real extension, whose own exports replay in turn', async () => {
  const site = await servePage(fileURLToPath(new URL('../test/page.ts', import.meta.url)))
  const browser = await launch({ extension: true })
  onTestFinished(() => browser.close().then(site.close))
  const page = await browser.context.newPage()
  await page.goto(site.url)
  let monitor = await browser.openMonitor()

  const value = { when: new Date(5), big: 2n, tags: new Set(['a']), data: { $jsan: 'u' }, owners: new Map() }
  value.owners.set('self', value)
  await monitor.import(record([add(100), add(1), put(value), mul(2)], { maxActions: 3 }).text)
  await expect.poll(() => page.evaluate(() => app.store.getState().calc.n)).toBe(204)
  const imported = await page.evaluate(() => {
    const { value } = app.store.getState().calc
    return [value.when.getTime(), value.big, [...value.tags], value.data, value.owners.get('self') === value]
  })
  expect(imported).toEqual([5, 2n, ['a'], { $jsan: 'u' }, true])

  await page.reload()
  await monitor.row('calc/put').waitFor({ state: 'detached' })
  await page.evaluate(
    (actions) => actions.forEach(app.store.dispatch),
    [add(1), mul(10), put([new Date(5), 2n])],
  )
  await monitor.skip('calc/mul')
  await expect.poll(() => page.evaluate(() => app.store.getState().calc.n)).toBe(2)
  const stateFrom = (file) => replay(readRecording(file), { slices: [calc] }).state.calc
  // The action list has no marks for skipped actions, and the lifted state has.
  expect(stateFrom(await monitor.export())).toMatchObject({ n: 20, value: [new Date(5), 2n] })
  await monitor.page.close()
  monitor = await browser.openMonitor()
  expect(stateFrom(await monitor.export())).toMatchObject({ n: 2 })
})
