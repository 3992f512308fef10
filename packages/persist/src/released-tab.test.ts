// @module-tag slow
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { hasChromium } from '@millrace/browser'
import { build } from 'esbuild'
import { beforeAll, describe, expect, it } from 'vitest'
import { eventually, rowsPage, useBrowser } from '../test/browser.ts'

const RELEASE = '0b0026e'
const root = fileURLToPath(new URL('../../..', import.meta.url))
const hasHistory = spawnSync('git', ['cat-file', '-e', RELEASE], { cwd: root }).status === 0
if (!hasHistory)
  process.stderr.write(`The git history lacks ${RELEASE}. Skipping the tests with a released tab.\n`)

async function bundleRelease() {
  const folder = mkdtempSync(join(tmpdir(), 'millrace-release-'))
  const names = ['observable', 'store', 'persist', 'replay', 'recording']
  try {
    const paths = names.map((name) => `packages/${name}/src`)
    const input = execFileSync('git', ['archive', RELEASE, ...paths], { cwd: root, maxBuffer: 1e8 })
    execFileSync('tar', ['-x', '-C', folder], { input })
    const { outputFiles } = await build({
      entryPoints: [rowsPage],
      bundle: true,
      write: false,
      alias: Object.fromEntries(
        names.map((name, at) => [`@millrace/${name}`, join(folder, paths[at], 'index.ts')]),
      ),
      nodePaths: names.map((name) => join(root, 'packages', name, 'node_modules')),
      define: { 'process.env.NODE_ENV': '"production"' },
    })
    return outputFiles[0].text
  } finally {
    rmSync(folder, { recursive: true })
  }
}

describe.runIf(hasHistory && hasChromium())('beside a tab of Millrace 0.1.0', { timeout: 60_000 }, () => {
  const { open, openWithRows } = useBrowser()
  const edit = (page, ...args) => page.evaluate((args) => Promise.all([app.edit(...args), app.flush()]), args)
  const titles = () => [app.all().length, app.titleOf('r1'), app.titleOf('r2')]
  let release

  beforeAll(async () => {
    release = await bundleRelease()
  }, 60_000)

  it.each([
    ['localStorage', 500],
    ['IndexedDB', 5],
  ])('both tabs go on saving on %s, with %i records', async (storage, count) => {
    const old = await openWithRows(count, { storage }, release)
    const page = await open({ storage })
    for (let n = 0; n < 5; n++) {
      for (const [writer, reader, id] of [
        [page, old, 'r1'],
        [old, page, 'r2'],
      ]) {
        await writer.evaluate(() => app.send('counter/added'))
        await edit(writer, id, `Edit ${n}`)
        await eventually(reader, `app.titleOf('${id}')`).toBe(`Edit ${n}`)
      }
    }
    for (const each of [old, page])
      expect(await each.evaluate(() => [app.count(), app.errors])).toEqual([10, []])
  })

  it('the old tab saves until the first new write moves a large slice to rows, and then says why it stops', async () => {
    const old = await openWithRows(500, {}, release)
    const page = await open()
    await edit(old, 'r1', 'Old')
    await edit(page, 'r2', 'New')
    await expect(edit(old, 'r1', 'Too late')).rejects.toThrow('format 2, which needs a newer Millrace')
    await old.goto('about:blank')
    expect(await (await open()).evaluate(titles)).toEqual([500, 'Old', 'New'])
  })

  it('a write that the old tab had begun is not lost, and loses nothing', async () => {
    const old = await openWithRows(500, {}, release)
    const page = await open()
    await old.evaluate(
      () =>
        new Promise((isLocked) => {
          const request = navigator.locks.request.bind(navigator.locks)
          navigator.locks.request = (name, work) =>
            request(name, () => new Promise((resolve) => isLocked(void setTimeout(resolve, 500))).then(work))
          app.edit('r1', 'Old')
        }),
    )
    await edit(page, 'r2', 'New')
    expect(await (await open()).evaluate(titles)).toEqual([500, 'Old', 'New'])
  })

  it('what the old tab leaves at unload is merged after the move to rows', async () => {
    const old = await openWithRows(500, { delay: 60_000 }, `BroadcastChannel = undefined; ${release}`)
    const page = await open()
    await edit(page, 'r2', 'New')
    await old.evaluate(() => app.send('counter/added'))
    await old.goto('about:blank')
    await eventually(page, () => [app.count(), app.titleOf('r2')]).toEqual([1, 'New'])
  })

  it('a log-out in the old tab removes the rows too', async () => {
    const old = await open({}, release)
    const page = await openWithRows(500)
    await old.evaluate(() => app.clear())
    await eventually(page, async () => [app.all(), await inDatabase((items) => items.count())]).toEqual([
      [],
      0,
    ])
  })
})
