// @vitest-environment happy-dom
import { act, createElement } from 'react'
import { afterEach, expect, it, vi } from 'vitest'
import App from '../../../docs/getting-started.md/src/App'
import { render } from './page.ts'

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

async function printedBy(load) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  await load()
  return () => log.mock.calls.map((parts) => parts.join(' '))
}

it('the README’s counter counts', async () => {
  expect((await printedBy(() => import('../../../README.md/src/counter')))()).toEqual(['0', '1'])
})

it('the README’s tasks drop a click and keep writes in order', async () => {
  const printed = await printedBy(() => import('../../../README.md/src/tasks'))
  await vi.waitFor(() =>
    expect(printed()).toEqual([
      'second click: dropped',
      'first click: fulfilled',
      'saved slow',
      'saved fast',
    ]),
  )
})

it('the tutorial’s counter counts', async () => {
  expect((await printedBy(() => import('../../../docs/getting-started.md/src/counter')))()).toEqual([
    '0',
    '1',
    '3',
  ])
})

it('the tutorial’s app logs in, and keeps writes in order when the first is the slowest', async () => {
  const page = await render(createElement(App))
  vi.useFakeTimers({ toFake: ['setTimeout'] })
  let delay = 1
  vi.spyOn(Math, 'random').mockImplementation(() => (delay /= 2))
  const click = () => act(async () => page.querySelector('button').click())
  const wait = () => act(() => vi.advanceTimersByTimeAsync(1500))
  await click()
  await click()
  expect(page.textContent).toBe('Logging in…')
  await wait()
  await click()
  await wait()
  expect(page.querySelector('p').textContent).toBe('one, two, three')
})
