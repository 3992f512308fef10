import { Component, input } from '@angular/core'
import { resetStore } from 'millrace'
import { injectDispatch, injectSelector } from 'millrace/angular'
import {
  addTodo,
  errorDismissed,
  FILTERS,
  type Filter,
  filterChosen,
  selectError,
  selectFilter,
  selectSaveStatus,
  selectVisibleIds,
} from './store'
import { TodoRow } from './todo-row'

@Component({
  selector: 'app-todo-list',
  imports: [TodoRow],
  template: `
    <header class="row">
      <h1>{{ user() }}’s to-dos</h1>
      <button type="button" (click)="logOut()">Log out</button>
    </header>
    <form class="row" (submit)="add($event, title)">
      <input #title required aria-label="New to-do" />
      <button type="submit">Add</button>
    </form>
    <ul>
      @for (id of ids(); track id) {
        <li class="row" [appTodoRow]="id"></li>
      }
    </ul>
    <footer class="row">
      <output>{{ saveStatus() }}</output>
      @for (name of filters; track name) {
        <button type="button" [aria-pressed]="name === filter()" (click)="choose(name)">{{ name }}</button>
      }
    </footer>
    @if (error()) {
      <p class="row" role="alert">
        <span>{{ error() }}</span>
        <button type="button" (click)="dismiss()">Dismiss</button>
      </p>
    }
  `,
})
export class TodoList {
  readonly user = input.required<string>()

  private readonly dispatch = injectDispatch()
  protected readonly ids = injectSelector(selectVisibleIds)
  protected readonly filter = injectSelector(selectFilter)
  protected readonly saveStatus = injectSelector(selectSaveStatus)
  protected readonly error = injectSelector(selectError)
  protected readonly filters = FILTERS

  protected add(event: Event, title: HTMLInputElement) {
    event.preventDefault()
    this.dispatch(addTodo(title.value))
    title.value = ''
  }

  protected choose(filter: Filter) {
    this.dispatch(filterChosen(filter))
  }

  protected dismiss() {
    this.dispatch(errorDismissed())
  }

  protected logOut() {
    this.dispatch(resetStore())
  }
}
