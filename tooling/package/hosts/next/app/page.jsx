import { App } from './app.jsx'
import { greet, makeStore } from './store.js'

export default async function Page() {
  const store = makeStore()
  await store.run(greet, 'server')
  store.dispose()
  return <App state={store.getState()} />
}
