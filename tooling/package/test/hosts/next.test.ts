import { spawn } from 'node:child_process'
import { hasChromium, launch } from '@millrace/browser'
import { expect, it, onTestFinished } from 'vitest'
import { env, installHost, run } from '../install.ts'

const NEXT = 'node_modules/next/dist/bin/next'

function start(app) {
  const server = spawn(process.execPath, [NEXT, 'start', '--hostname', '127.0.0.1', '--port', '0'], {
    cwd: app,
    env,
  })
  onTestFinished(() => void server.kill())
  return new Promise((resolve, reject) => {
    let printed = ''
    server.on('exit', () => reject(new Error(printed)))
    server.stderr.on('data', (text) => (printed += text))
    server.stdout.on('data', (text) => {
      printed += text
      if (printed.includes('Ready')) resolve(/http:\/\/127[\d.:]+/.exec(printed)[0])
    })
  })
}

it.runIf(hasChromium())(
  'prerenders tasks in Next.js with cacheComponents, and hydrates with no mismatch',
  async () => {
    const app = await installHost('next')
    await run(app, process.execPath, NEXT, 'build')
    const url = await start(app)
    expect(await (await fetch(url)).text()).toContain('>Home: Hello, render (2)</button>')

    const browser = await launch()
    onTestFinished(() => browser.close())
    const page = await browser.context.newPage()
    const errors = []
    page.on('pageerror', ({ message }) => errors.push(message))
    await page.goto(url)
    expect(await page.locator('[data-copies]').getAttribute('data-copies')).toBe('1')
    await page.getByRole('button', { name: 'Home: Hello, render (2)' }).click()
    await page.getByRole('button', { name: 'Home: Hello, browser (3)' }).waitFor()
    expect(await page.locator('p').textContent()).toBe('Fetched on the server')
    expect(errors).toEqual([])
  },
)
