'use client'

import { StoreProvider, useQuery, useSelector, useStore } from 'millrace/react'
import { Suspense, use, useEffect, useState } from 'react'
import { greet, makeStore, page, place } from './store.js'

const runs = new WeakMap()

function Text() {
  const { title, greeting, answers } = useSelector(page.selectSlice)
  const store = useStore()
  useEffect(() => {
    document.body.dataset.copies = store.state$ instanceof require('millrace/observable').Observable ? 1 : 2
  }, [store])
  return (
    <button type="button" onClick={() => store.dispatch(greet('browser'))}>
      {`${title}: ${greeting} (${answers})`}
    </button>
  )
}

const Place = () => <p>{`Fetched on the ${useQuery(place).data}`}</p>

function Loaded() {
  const store = useStore()
  if (!runs.has(store)) {
    store.dispatch(page.actions.titled('Home'))
    runs.set(store, store.run(greet, 'render'))
  }
  use(runs.get(store))
  return <Text />
}

export function App({ state }) {
  const [store] = useState(() => makeStore(state))
  return (
    <StoreProvider store={store}>
      <Suspense fallback="Loading">
        <Loaded />
      </Suspense>
      <Place />
    </StoreProvider>
  )
}
