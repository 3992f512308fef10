import { Component } from '@angular/core'
import { injectTask } from 'millrace/angular'
import { logIn } from './auth'

@Component({
  selector: 'app-login',
  template: `
    <input #name aria-label="Name" />
    <button (click)="login.run(name.value)">Log in</button>
    <p id="refusal">{{ login.error()?.status }}</p>`,
})
export class Login {
  readonly login = injectTask(logIn)
}
