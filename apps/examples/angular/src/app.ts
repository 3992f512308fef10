import { Component } from '@angular/core'
import { injectSelector } from 'millrace/angular'
import { LoginForm } from './login-form'
import { selectUser } from './store'
import { TodoList } from './todo-list'

@Component({
  selector: 'app-root',
  imports: [LoginForm, TodoList],
  template: `
    @if (user()) {
      <app-todo-list [user]="user()" />
    } @else {
      <app-login-form />
    }
  `,
})
export class App {
  protected readonly user = injectSelector(selectUser)
}
