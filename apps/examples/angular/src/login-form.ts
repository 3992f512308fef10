import { Component, signal } from '@angular/core'
import { FormsModule } from '@angular/forms'
import { injectTask } from 'millrace/angular'
import { logIn } from './store'

@Component({
  selector: 'app-login-form',
  imports: [FormsModule],
  template: `
    <form class="login" ngNativeValidate (ngSubmit)="login.run({ name: name(), password: password() })">
      <h1>To-dos</h1>
      <label>Name <input name="name" required [(ngModel)]="name" /></label>
      <label>
        Password (it is “waterwheel”) <input name="password" type="password" [(ngModel)]="password" />
      </label>
      <button type="submit">{{ login.status() === 'pending' ? 'Logging in…' : 'Log in' }}</button>
      @if (login.error(); as error) {
        <p role="alert">{{ error.message }}</p>
      }
    </form>
  `,
})
export class LoginForm {
  protected readonly name = signal('Ada')
  protected readonly password = signal('')
  protected readonly login = injectTask(logIn)
}
