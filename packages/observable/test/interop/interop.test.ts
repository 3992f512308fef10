import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { hasChromium, launch, servePage } from '@millrace/browser'
import { build } from 'esbuild'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'

describe('with RxJS', () => {
  const folder = mkdtempSync(join(tmpdir(), 'millrace-interop-'))
  const outfile = join(folder, 'both-ways.mjs')
  beforeAll(() =>
    build({ entryPoints: [join(import.meta.dirname, 'both-ways.ts')], bundle: true, format: 'esm', outfile }),
  )
  afterAll(() => rmSync(folder, { recursive: true }))

  describe.each(['ours first', 'RxJS first'])('loaded %s', (order) => {
    it.each(['never', 'before both', 'between them', 'after both'])('and a polyfill %s', (moment) => {
      const printed = execFileSync(process.execPath, [outfile, moment, order], { timeout: 20_000 })
      expect(JSON.parse(printed)).toEqual(Array(8).fill([1, 2]))
    })
  })
})

describe.runIf(hasChromium())('with Chromium’s own Observable', () => {
  let site
  let browser
  let page

  beforeAll(async () => {
    site = await servePage(join(import.meta.dirname, 'page.ts'))
    browser = await launch()
    page = await browser.context.newPage()
    await page.goto(site.url)
  }, 60_000)

  afterAll(async () => {
    await browser?.close()
    site?.close()
  })

  it('takes one in, and stops it', async () => {
    const log = await page.evaluate(() => {
      const log = []
      const native = new Observable((subscriber) => {
        subscriber.addTeardown(() => log.push('torn down'))
        for (let n = 1; n < 100 && subscriber.active; n++) subscriber.next(n)
      })
      millrace
        .from(native)
        .pipe(millrace.take(2))
        .subscribe((n) => log.push(n))
      millrace
        .from(new Observable((subscriber) => subscriber.error('boom')))
        .subscribe({ error: (error) => log.push(error) })
      millrace
        .of(0)
        .pipe(millrace.switchMap(() => document.when('ping')))
        .subscribe(({ type }) => log.push(type))
      document.dispatchEvent(new Event('ping'))
      return log
    })
    expect(log).toEqual([1, 2, 'torn down', 'boom', 'ping'])
  })

  it('is taken in by one, and stopped', async () => {
    const result = await page.evaluate(async () => {
      let stopped = false
      const ticks = millrace.interval(1).pipe(millrace.finalize(() => (stopped = true)))
      const values = await Observable.from(ticks).take(3).toArray()
      await new Promise((resolve) => setTimeout(resolve))
      const error = await Observable.from(millrace.throwError(() => 'boom'))
        .toArray()
        .catch((error) => error)
      return [values, stopped, error]
    })
    expect(result).toEqual([[0, 1, 2], true, 'boom'])
  })
})
