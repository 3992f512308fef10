import { behavesAsABinding } from '@millrace/conformance'
import { mount, tick, unmount } from 'svelte'
import App from '../test/App.svelte'

behavesAsABinding('Svelte', {
  async act(work) {
    await work()
    await tick()
  },
  mount(target, first) {
    const app = mount(App, { target, props: { first } })
    return { update: app.update, unmount: () => unmount(app) }
  },
})
