import { Component } from '@angular/core'
import type { Routes } from '@angular/router'
import { createSlice, createTask, type TaskContext } from 'millrace'
import { injectSelector, injectStore, injectTask, provideFeature } from 'millrace/angular'
import type { Services } from './services'

const search = createTask('books/search', {
  concurrency: 'switch',
  run: (query: string, { dependencies }: TaskContext<unknown, Services>) =>
    dependencies.http.get<string[]>('/api/books', { params: { query } }),
})

const books = createSlice({
  name: 'books',
  initialState: (): string[] => [],
  reducers: {},
  extraReducers: (builder) => builder.addCase(search.fulfilled, (_, { payload }) => payload),
})

@Component({
  selector: 'app-books',
  template: `
    <input #query aria-label="Search" (input)="search.run(query.value)" />
    <ul>@for (title of titles(); track title) {<li>{{ title }}</li>}</ul>`,
})
class Books {
  readonly titles = injectSelector(books.selectSlice)
  readonly search = injectTask(search)
}

export const routes: Routes = [
  {
    path: '',
    component: Books,
    providers: [provideFeature({ slices: [books], effects: [search] })],
    canActivate: [async () => (await injectStore().run(search, '')).status === 'fulfilled'],
  },
]
