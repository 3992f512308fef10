// @vitest-environment happy-dom
import { behavesAsABinding, hooksApp, rendersOnAServer } from '@millrace/conformance'
import { h, hydrate, render } from 'preact'
import { useLayoutEffect } from 'preact/hooks'
import { act as preactAct } from 'preact/test-utils'
import { renderToString } from 'preact-render-to-string'
import * as binding from './index.ts'

const App = hooksApp({ h, useLayoutEffect, memo: (component) => component }, binding)
const act = (work) => preactAct(async () => void (await work()))

behavesAsABinding('Preact', {
  act,
  mount(element, props) {
    const update = (next) => render(h(App, next), element)
    update(props)
    return { update, unmount: () => render(null, element) }
  },
})

rendersOnAServer({
  act,
  toHtml: (props) => renderToString(h(App, props)),
  hydrate: (element, props) => hydrate(h(App, props), element),
})
