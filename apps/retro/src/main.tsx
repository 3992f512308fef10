import './retro.css'
import { StoreProvider } from 'millrace/preact'
import { render } from 'preact'
import { App } from './app.tsx'
import { store } from './store.ts'

render(
  <StoreProvider store={store}>
    <App />
  </StoreProvider>,
  document.body,
)
