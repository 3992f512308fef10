// @vitest-environment happy-dom
import {
  behavesAsABinding,
  hooksApp,
  hooksQueryApp,
  readsQueries,
  rendersOnAServer,
  rendersQueriesOnAServer,
} from '@millrace/conformance'
import { h, hydrate, render } from 'preact'
import { useLayoutEffect } from 'preact/hooks'
import { act as preactAct } from 'preact/test-utils'
import { renderToString } from 'preact-render-to-string'
import * as binding from './index.ts'

const App = hooksApp({ h, useLayoutEffect, memo: (component) => component }, binding)
const act = (work) => preactAct(async () => void (await work()))

const QueryApp = hooksQueryApp({ h }, binding)

const driverOf = (Root) => ({
  act,
  mount(element, props) {
    const update = (next) => render(h(Root, next), element)
    update(props)
    return { update, unmount: () => render(null, element) }
  },
  toHtml: (props) => renderToString(h(Root, props)),
  hydrate: (element, props) => hydrate(h(Root, props), element),
})

behavesAsABinding('Preact', driverOf(App))
rendersOnAServer(driverOf(App))
readsQueries('Preact', driverOf(QueryApp))
rendersQueriesOnAServer(driverOf(QueryApp))
