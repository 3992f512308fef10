// First, so that each feature's own styles come after it and win.
import './base.css'
import { StoreProvider } from 'millrace/preact'
import { render } from 'preact'
import { App } from './app.tsx'
import { selectTheme } from './preferences/preferences.ts'
import { store } from './store.ts'

const theming = store.select(selectTheme).subscribe((theme) => {
  document.documentElement.style.colorScheme = theme
})

render(
  <StoreProvider store={store}>
    <App />
  </StoreProvider>,
  document.body,
)

import.meta.hot?.accept()
import.meta.hot?.dispose(() => theming.unsubscribe())
