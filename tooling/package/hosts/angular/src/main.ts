import { provideHttpClient, withInterceptors } from '@angular/common/http'
import { Component } from '@angular/core'
import { bootstrapApplication } from '@angular/platform-browser'
import { provideRouter, RouterOutlet, type Routes } from '@angular/router'
import { injectDispatch, injectSelector, provideStoreFactory } from 'millrace/angular'
import { loggedIn, sendToken } from './auth'
import { Login } from './login'
import { navigate } from './navigation'
import { createAppStore } from './store'

@Component({
  selector: 'app-root',
  imports: [RouterOutlet],
  template: `
    <p id="url">{{ url() }}</p>
    <p id="slices">{{ slices() }}</p>
    <button (click)="open('/login')">Account</button>
    <router-outlet />`,
})
class App {
  readonly url = injectSelector((state) => state.url)
  readonly slices = injectSelector((state) => Object.keys(state).join())
  private readonly dispatch = injectDispatch()

  open(url: string) {
    this.dispatch(navigate(url))
  }
}

const routes: Routes = [
  { path: 'login', component: Login },
  { path: 'books', canMatch: [loggedIn], loadChildren: () => import('./books').then(({ routes }) => routes) },
]

bootstrapApplication(App, {
  providers: [
    provideStoreFactory(createAppStore),
    provideHttpClient(withInterceptors([sendToken])),
    provideRouter(routes),
  ],
})
