import { expect, onTestFinished, vi } from 'vitest'

/** Fails the test if the store reports an error, or anything is logged. */
export function watchConsole(kit) {
  const spies = ['error', 'warn'].map((level) => vi.spyOn(console, level).mockImplementation(() => {}))
  onTestFinished(() => {
    const logged = spies.flatMap((spy) => spy.mock.calls)
    for (const spy of spies) spy.mockRestore()
    expect([...kit.errors, ...logged]).toEqual([])
  })
}
