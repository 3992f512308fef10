import { StoreProvider } from 'millrace/react'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './App'
import { persistence, store } from './store'

// Wait for the stored state, so that a reload does not flash the login form.
await persistence.ready

createRoot(document.getElementById('app') as HTMLElement).render(
  <StrictMode>
    <StoreProvider store={store}>
      <App />
    </StoreProvider>
  </StrictMode>,
)
