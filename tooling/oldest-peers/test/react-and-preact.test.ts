import { h } from 'preact'
import { renderToString as preactToString } from 'preact-render-to-string'
import { createElement } from 'react'
import { renderToString as reactToString } from 'react-dom/server'
import { expect, it, vi } from 'vitest'
import * as preact from '../../../packages/preact/src/index.ts'
import * as react from '../../../packages/react/src/index.ts'
import '../../../packages/preact/src/conformance.test.ts'
import '../../../packages/react/src/conformance.test.ts'

// React exports `act` under that name only from 18.3 on.
vi.mock('react', async (original) => {
  const { default: react } = await original()
  return { ...react, act: react.unstable_act }
})

// The suites above would pass on the newest versions too. This file imports the oldest, and a binding's
// hooks work only under the renderer of the copy that the binding has loaded.
it.each([
  ['React', react, createElement, reactToString],
  ['Preact', preact, h, preactToString],
])('runs the binding on this folder’s %s', (_, { StoreProvider, useStore }, element, render) => {
  const Name = () => useStore().name
  const store = { name: 'oldest', getState() {}, dispatch() {}, state$: { subscribe() {} } }
  expect(render(element(StoreProvider, { store }, element(Name)))).toBe('oldest')
})
