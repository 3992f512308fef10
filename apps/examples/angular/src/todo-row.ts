import { ChangeDetectionStrategy, Component, input } from '@angular/core'
import { injectDispatch, injectSelector } from 'millrace/angular'
import { byId, removeTodo, type Todo, toggleTodo } from './store'

@Component({
  selector: 'li[appTodoRow]',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (todo(); as todo) {
      <label><input type="checkbox" [checked]="todo.done" (change)="toggle(todo)" /> {{ todo.title }}</label>
      <button type="button" (click)="remove(todo)">Remove</button>
    }
  `,
})
export class TodoRow {
  readonly id = input.required<string>({ alias: 'appTodoRow' })

  private readonly dispatch = injectDispatch()
  // Each row selects its own to-do, so a tick re-renders no other row.
  protected readonly todo = injectSelector(() => byId(this.id()))

  protected toggle(todo: Todo) {
    this.dispatch(toggleTodo(todo))
  }

  protected remove(todo: Todo) {
    this.dispatch(removeTodo(todo))
  }
}
