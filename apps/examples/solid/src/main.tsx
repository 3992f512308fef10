import { StoreProvider } from 'millrace/solid'
import { render } from 'solid-js/web'
import { App } from './App'
import { persistence, store } from './store'

// Wait for the stored state, so that a reload does not flash the login form.
await persistence.ready

render(
  () => (
    <StoreProvider store={store}>
      <App />
    </StoreProvider>
  ),
  document.getElementById('app') as HTMLElement,
)
