import { join } from 'node:path'
import { hasChromium, launch } from '@millrace/browser'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { extract } from '../extract.ts'
import { copyExample, installExample, root } from '../install.ts'
import { serveDevelopment, serveProduction } from './servers.ts'
import { eventually, openPage, todoPage } from './todo-page.ts'

const SERVERS = { development: serveDevelopment, production: serveProduction }
const [SLUICE, WHEAT, DOOMED] = ['Open the sluice', 'Grind the wheat', 'Tick me, and watch the write fail']
const FIRST_ROWS = [`✓ ${SLUICE}`, WHEAT, DOOMED]

describe.runIf(hasChromium()).each(['react', 'vue', 'svelte', 'solid', 'angular'])(
  'the %s example',
  (name) => {
    let folder
    let browser

    beforeAll(async () => {
      folder = await installExample(name)
      browser = await launch()
    })
    afterAll(() => browser?.close())

    async function newProfile() {
      const context = await browser.context.browser().newContext()
      onTestFinished(() => context.close())
      return context
    }

    it('has a toolchain that builds the app of its guide, which then runs', async () => {
      // Inside the example's folder, so that it finds the same packages.
      const guide = join(folder, name)
      copyExample(name, guide, /^src\/.*\.(tsx?|vue|svelte)$/)
      extract(join(root, `docs/${name}.md`), folder)
      const site = await serveProduction(guide)
      onTestFinished(() => site.close())

      const page = await openPage(await newProfile(), site.url)
      await page.getByText('Add').dblclick()
      await eventually(() => page.getByText('New card').count()).toBe(2)
      await page.getByText('Remove').first().click()
      await eventually(() => page.getByText('New card').count()).toBe(1)
    })

    describe.each(Object.keys(SERVERS))('in %s', (mode) => {
      let site

      beforeAll(async () => {
        site = await SERVERS[mode](folder)
      })
      afterAll(() => site?.close())

      const open = async (profile) => todoPage(await openPage(profile ?? (await newProfile()), site.url))

      async function openLoggedIn(profile) {
        const app = await open(profile)
        await app.logIn()
        await app.rows().toEqual(FIRST_ROWS)
        return app
      }

      it('shows why a login failed, and drops a second click while logging in', async () => {
        const app = await open()
        await app.logIn('Ada', 'windmill')
        await app.text('[role=alert]').toBe('Wrong password.')

        await app.page.getByLabel('Password').fill('waterwheel')
        await app.press('Log in')
        await app.press('Logging in…')
        await app.text('[role=alert]').toBe('')
        await app.answer()
        await app.text('h1').toBe('Ada’s to-dos')
        expect(await app.openRequests()).toBe(0)
      })

      it('shows writes at once, sends them in order, and rolls back only the one that fails', async () => {
        const app = await openLoggedIn()
        await app.add('<b>Bake</b>')
        await app.tick(DOOMED)
        await app.tick('Bake')
        await app.remove(SLUICE)
        await app.rows().toEqual([WHEAT, `✓ ${DOOMED}`, '✓ <b>Bake</b>'])
        expect(await app.page.getByLabel('New to-do').inputValue()).toBe('')
        await app.text('output').toBe('Saving 4…')
        expect(await app.openRequests()).toBe(1)

        await app.answer()
        await app.answer()
        await app.rows().toEqual([WHEAT, DOOMED, '✓ <b>Bake</b>'])
        await app.text('[role=alert] span').toBe(`The server refused “${DOOMED}”.`)
        await app.text('output').toBe('Saving 2…')

        await app.answer()
        await app.answer()
        await app.press('Dismiss')
        await app.text('[role=alert], output').toBe('Up to date')
        await app.press('Log out')
        await app.logIn()
        await app.rows().toEqual([WHEAT, DOOMED, '✓ <b>Bake</b>'])
      })

      it('filters the list, and puts a row back in its place after a rollback', async () => {
        const app = await openLoggedIn()
        await app.press('open')
        await app.text('[aria-pressed=true]').toBe('open')
        await app.tick(DOOMED)
        await app.add('Bake')
        await app.rows().toEqual([WHEAT, 'Bake'])
        await app.answer()
        await app.rows().toEqual([WHEAT, DOOMED, 'Bake'])
        await app.press('done')
        await app.rows().toEqual([`✓ ${SLUICE}`])
      })

      it('keeps confirmed changes in a second tab and after a reload, and logs out of both tabs', async () => {
        const profile = await newProfile()
        const first = await openLoggedIn(profile)
        const second = await open(profile)
        await second.rows().toEqual(FIRST_ROWS)
        await first.tick(WHEAT)
        await first.add('Never confirmed')
        await first.answer()
        await second.rows().toEqual([`✓ ${SLUICE}`, `✓ ${WHEAT}`, DOOMED])
        await first.page.reload()
        await first.rows().toEqual([`✓ ${SLUICE}`, `✓ ${WHEAT}`, DOOMED])
        await first.press('Log out')
        await second.text('h1').toBe('To-dos')
      })

      it('keeps one user’s pending writes from the next user', async () => {
        const app = await openLoggedIn()
        await app.add('Sent')
        await app.add('Waiting')
        await app.press('Log out')
        await app.answer()
        await app.logIn('Grace')
        await app.rows().toEqual(FIRST_ROWS)
        await app.text('h1, output').toBe('Grace’s to-dos,Up to date')
        expect(await app.openRequests()).toBe(0)
      })

      it.runIf(mode === 'production')('has no inspector', async () => {
        const { page } = await openLoggedIn()
        expect(await page.getByLabel('Millrace inspector').count()).toBe(0)
      })

      it.runIf(mode === 'development')('travels in time with the inspector', async () => {
        const app = await openLoggedIn()
        await app.remove(WHEAT)
        await app.answer()
        await app.rows().toEqual([`✓ ${SLUICE}`, DOOMED])
        await app.page.getByRole('button', { name: 'Inspector' }).click()
        await app.page.getByRole('option', { name: /auth\/logIn\/fulfilled/ }).click()
        await app.page.keyboard.press('Enter')
        await app.rows().toEqual(FIRST_ROWS)
        await app.page.getByText('Back to the present').click()
        await app.rows().toEqual([`✓ ${SLUICE}`, DOOMED])
      })

      it.runIf(mode === 'development')(
        'travels in time with Redux DevTools, which never gets the password',
        async () => {
          const withExtension = await launch({ extension: true })
          onTestFinished(() => withExtension.close())
          const app = await openLoggedIn(withExtension.context)
          const monitor = await withExtension.openMonitor()
          await monitor.jump('auth/logIn/pending')
          await app.text('h1').toBe('To-dos')
          await monitor.jump('auth/logIn/fulfilled')
          await app.rows().toEqual(FIRST_ROWS)
          const exported = await monitor.export()
          expect(exported).toContain('password')
          expect(exported).not.toContain('waterwheel')
        },
      )
    })
  },
)
