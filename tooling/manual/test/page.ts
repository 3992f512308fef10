import { act } from 'react'
import { createRoot } from 'react-dom/client'
import { onTestFinished, vi } from 'vitest'

/** Renders a React element for the length of a test, and returns the element that holds it. */
export async function render(app) {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true)
  const element = document.body.appendChild(document.createElement('div'))
  const root = createRoot(element)
  await act(async () => root.render(app))
  onTestFinished(() => act(async () => root.unmount()))
  return element
}

/** Replaces `fetch`, and returns the list of its calls. The test answers each. */
export function fakeServer() {
  const calls = []
  vi.stubGlobal(
    'fetch',
    (url, init) =>
      new Promise((resolve, fail) => {
        const answer = (status, body = '') => {
          resolve(new Response(typeof body === 'string' ? body : JSON.stringify(body), { status }))
          return new Promise((done) => setTimeout(done, 5))
        }
        calls.push({ url, ...init, answer, fail })
      }),
  )
  onTestFinished(() => void vi.unstubAllGlobals())
  return calls
}
