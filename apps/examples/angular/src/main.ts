import { provideAppInitializer, provideBrowserGlobalErrorListeners } from '@angular/core'
import { bootstrapApplication } from '@angular/platform-browser'
import { provideStore } from 'millrace/angular'
import { App } from './app'
import { persistence, store } from './store'

bootstrapApplication(App, {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideStore(store),
    // Wait for the stored state, so that a reload does not flash the login form.
    provideAppInitializer(() => persistence.ready),
  ],
})
