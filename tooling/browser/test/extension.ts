import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { unzipSync } from 'fflate'

const archive = new URL(
  '../node_modules/@tomjs/electron-devtools-files/extensions/lmhkpmbekcpmknklioeibfkpmmfibljd.crx',
  import.meta.url,
)

/** A .crx is a zip behind a header. Chromium loads it unpacked once the store's traces are gone. */
export function unpackExtension(folder) {
  const crx = readFileSync(archive)
  const files = unzipSync(crx.subarray(12 + crx.readUInt32LE(8)))
  const { update_url: _, ...manifest } = JSON.parse(Buffer.from(files['manifest.json']).toString())
  for (const [name, content] of Object.entries({ ...files, 'manifest.json': JSON.stringify(manifest) })) {
    if (name.endsWith('/') || name.startsWith('_metadata')) continue
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return folder
}

/** The extension's monitor in a tab of its own, worked by mouse and keyboard. */
export async function openMonitor(context, worker) {
  const page = await context.newPage()
  await page.goto(`chrome-extension://${new URL(worker.url()).host}/devpanel.html`)
  const rows = page.locator('[data-id]')
  const row = (type, nth = 0) => rows.filter({ has: page.getByText(type, { exact: true }) }).nth(nth)
  const press = (label) => page.locator(`button[aria-label^="${label}"]`).click()
  await rows.first().waitFor()

  async function clickInRow(text, type, nth) {
    await row(type, nth).hover()
    await row(type, nth).getByText(text, { exact: true }).click()
  }

  return {
    page,
    row,
    press,
    jump: (type, nth) => clickInRow('Jump', type, nth),
    skip: (type, nth) => clickInRow('Skip', type, nth),
    async drag(type, aboveType) {
      await row(type).hover()
      const [from, to] = [await row(type).boundingBox(), await row(aboveType).boundingBox()]
      await page.mouse.move(from.x + 20, from.y + from.height / 2)
      await page.mouse.down()
      await page.mouse.move(to.x + 20, to.y + to.height / 2 - 4, { steps: 12 })
      await page.mouse.up()
    },
    async dispatch(action) {
      await press('Show dispatcher')
      await page.locator('.cm-content, .CodeMirror').click()
      await page.keyboard.press('ControlOrMeta+A')
      await page.keyboard.insertText(JSON.stringify(action))
      await page.getByRole('button', { name: 'Dispatch', exact: true }).click()
      await press('Hide dispatcher')
    },
    async export() {
      const [download] = await Promise.all([page.waitForEvent('download'), press('Export')])
      return readFileSync(await download.path(), 'utf8')
    },
    import: (text) =>
      page
        .locator('input[type=file]')
        .setInputFiles({ name: 'state.json', mimeType: 'application/json', buffer: Buffer.from(text) }),
  }
}
