import { createStore } from 'millrace'
import { Observable } from 'millrace/observable'
import manifest from 'millrace/package.json'

// Preact 11, Svelte and Angular are ES modules only. Their own Jest presets compile them, and here they are left empty.
jest.mock('svelte', () => ({}), { virtual: true })
jest.mock('preact', () => ({ createContext() {} }), { virtual: true })
jest.mock('preact/hooks', () => ({}), { virtual: true })
jest.mock('svelte/store', () => ({}), { virtual: true })
jest.mock('@angular/core', () => ({ InjectionToken: class {} }), { virtual: true })

it.each(Object.keys(manifest.exports))('loads %s', (entry) => {
  expect(Object.keys(require(`millrace${entry.slice(1)}`))).not.toEqual([])
})

it('has one Observable class', () => {
  expect(createStore({ slices: [] }).state$).toBeInstanceOf(Observable)
})
