import { App } from './app.jsx'
import { greet, makeStore, place } from './store.js'

export default async function Page() {
  const store = makeStore()
  await store.run(greet, 'server')
  await store.run(place)
  store.dispose()
  return <App state={store.getState()} />
}
