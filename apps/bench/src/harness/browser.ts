// Not a literal, because the launcher is test code and has no types.
const LAUNCHER = '@millrace/browser'

/** Evaluates an expression in a new page that has run the script. */
export type InFreshPage = <Result>(call: string) => Promise<Result>

/** Serves a production bundle of `script` to Chromium. Undefined if there is no Chromium. */
export async function withFreshPages<Result>(
  script: string,
  work: (inFreshPage: InFreshPage) => Promise<Result>,
): Promise<Result | undefined> {
  const { hasChromium, launch, servePage } = await import(LAUNCHER)
  if (!hasChromium()) return undefined
  const site = await servePage(script, 'production')
  const browser = await launch()
  try {
    return await work(async (call) => {
      const page = await browser.context.newPage()
      await page.goto(site.url)
      const result = await page.evaluate(call)
      await page.close()
      return result
    })
  } finally {
    await browser.close()
    site.close()
  }
}
