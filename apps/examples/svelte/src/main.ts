import { mount } from 'svelte'
import App from './App.svelte'
import { persistence } from './store'

// Wait for the stored state, so that a reload does not flash the login form.
await persistence.ready

mount(App, { target: document.getElementById('app') as HTMLElement })
