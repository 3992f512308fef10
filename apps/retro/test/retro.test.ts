import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { hasChromium, launch } from '@millrace/browser'
import axe from 'axe-core'
import { describe, expect, it, onTestFinished } from 'vitest'
import WebSocket from 'ws'

const eventually = (read) => expect.poll(read, { timeout: 30_000 })

/** Runs the real server in a process of its own, as `npm run start:retro` does. */
async function startServer(folder, port = 0) {
  const child = spawn(process.execPath, ['--import', 'tsx', 'server/main.ts'], {
    cwd: join(import.meta.dirname, '..'),
    env: { ...process.env, NODE_ENV: 'development', RETRO_DATA: folder, PORT: `${port}` },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const closed = once(child, 'close')
  const kill = () => child.kill('SIGKILL') && closed
  onTestFinished(kill)
  for await (const line of createInterface(child.stdout)) {
    const url = /http:\S+/.exec(line)?.[0]
    if (url) return { url, kill }
  }
  throw new Error('The server has ended.')
}

function userOn(page) {
  const note = (text) => page.getByRole('listitem').filter({ hasText: text })
  const click = (text, name) => note(text).getByRole('button', { name }).click()
  return {
    page,
    note,
    click,
    status: () => page.getByRole('status').textContent(),
    async add(column, text) {
      await page.getByLabel(`New note in ${column}`).fill(text)
      await page.keyboard.press('Enter')
    },
    async rewrite(text, next) {
      await click(text, 'Edit')
      await page.getByLabel('Text').fill(next)
      await page.keyboard.press('Enter')
    },
    /** Each note as its column, its text and its votes. */
    notes: () =>
      page
        .getByRole('listitem')
        .evaluateAll((items) =>
          items.map((item) =>
            [
              item.closest('section').ariaLabel,
              ...[...item.children].slice(0, 2).map((part) => part.textContent),
            ].join(' | '),
          ),
        ),
  }
}

async function startRetro() {
  const folder = mkdtempSync(join(tmpdir(), 'millrace-retro-'))
  const browser = await launch()
  const errors = []
  onTestFinished(async () => {
    await browser.close()
    rmSync(folder, { recursive: true })
    expect(errors).toEqual([])
  })
  const data = join(folder, 'rooms')
  const server = await startServer(data)
  async function open(search = '') {
    const page = await browser.context.newPage()
    page.on('pageerror', ({ message }) => errors.push(message))
    page.on(
      'console',
      (message) => /Millrace|malformed|Yjs/.test(message.text()) && errors.push(message.text()),
    )
    await page.goto(server.url + search)
    return userOn(page)
  }
  return { folder, data, server, open }
}

const expectAll = (users, notes) =>
  eventually(() => Promise.all(users.map((user) => user.notes()))).toEqual(users.map(() => notes))

describe.runIf(hasChromium())('two pages', () => {
  it('share edits, merge offline work and votes, and undo only their own changes', async () => {
    const { open } = await startRetro()
    const users = [await open(), await open()]
    const [ann, bob] = users
    await ann.add('Went well', 'Shipped on time')
    await bob.add('To improve', '<b>Flaky</b> tests')
    await bob.page.getByLabel('Title').fill('Sprint 12')
    await expectAll(users, [
      'Went well | Shipped on time | 0 votes',
      'To improve | <b>Flaky</b> tests | 0 votes',
    ])
    await eventually(() => ann.page.getByLabel('Title').inputValue()).toBe('Sprint 12')

    await ann.page.getByLabel('Work offline').check()
    await eventually(ann.status).toContain('Offline')
    await ann.rewrite('Flaky', 'Mend the flaky tests')
    await ann.click('flaky', 'vote')
    await bob.click('Flaky', 'vote')
    await bob.note('Flaky').getByLabel('Column').selectOption('Next steps')
    await bob.click('Shipped', 'Edit')
    await expectAll(
      [ann],
      ['Went well | Shipped on time | 0 votes', 'To improve | Mend the flaky tests | 1 vote'],
    )
    if (process.env.SCREENSHOTS)
      for (const [at, { page }] of users.entries())
        await page.screenshot({ path: join(process.env.SCREENSHOTS, `retro-${at}.png`) })

    await ann.page.getByLabel('Work offline').uncheck()
    await expectAll(
      [ann],
      ['Went well | Shipped on time | 0 votes', 'Next steps | Mend the flaky tests | 2 votes'],
    )
    await bob.page.evaluate(axe.source)
    expect(
      await bob.page.evaluate(async () => (await window.axe.run()).violations.map(({ id }) => id)),
    ).toEqual([])
    await bob.page.getByRole('button', { name: 'Cancel' }).click()

    await ann.page.getByRole('button', { name: 'Undo' }).click()
    await expectAll(users, [
      'Went well | Shipped on time | 0 votes',
      'Next steps | <b>Flaky</b> tests | 2 votes',
    ])
    await ann.page.getByRole('button', { name: 'Redo' }).click()
    await bob.click('Shipped', 'Delete')
    await expectAll(users, ['Next steps | Mend the flaky tests | 2 votes'])
  })

  it('find their room on disk after the server is killed, and see no other room', async () => {
    const { open, server, data } = await startRetro()
    const ann = await open('?room=team-a')
    await ann.add('Went well', 'Kept')
    await eventually(() => existsSync(join(data, 'team-a.yjs'))).toBe(true)
    await ann.page.close()
    await server.kill()
    await startServer(data, new URL(server.url).port)

    const [bob, cy] = [await open('?room=team-a'), await open('?room=team-b')]
    await cy.add('Next steps', 'Elsewhere')
    await eventually(() => existsSync(join(data, 'team-b.yjs'))).toBe(true)
    await expectAll([bob], ['Went well | Kept | 0 votes'])
    await expectAll([cy], ['Next steps | Elsewhere | 0 votes'])
  })

  it('are refused a room whose name is a path, and so is a page of another origin', async () => {
    const { open, server, folder, data } = await startRetro()
    const [ann, bob] = [await open('?room=../outside'), await open()]
    expect(await ann.page.getByRole('alert').textContent()).toContain('cannot be shared')
    for (const user of [ann, bob]) await user.add('Went well', 'A note')
    await eventually(() => readdirSync(data)).toEqual(['lobby.yjs'])
    expect(readdirSync(folder)).toEqual(['rooms'])

    const socket = new WebSocket(`${server.url.replace('http', 'ws')}sync`, {
      origin: 'http://other.invalid',
    })
    await expect(once(socket, 'open')).rejects.toThrow('socket hang up')
  })
})
