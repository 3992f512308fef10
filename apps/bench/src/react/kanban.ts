import { StoreProvider, useSelector } from 'millrace/react'
import { observer } from 'mobx-react-lite'
import { createElement as h, memo, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { Provider, shallowEqual, useSelector as useReduxSelector } from 'react-redux'
import { millraceApp } from '../kanban/millrace.ts'
import { mobxApp, type ObservableCard } from '../kanban/mobx.ts'
import { reduxApp } from '../kanban/redux-toolkit.ts'
import { type Board, type Card, COLUMNS, makeCards, SHOWN } from '../kanban/screen.ts'
import { createUser } from '../kanban/user.ts'

interface App {
  page: ReactNode
  edit: Board['edit']
}

const section = (total: number, rows: ReactNode[]): ReactNode =>
  h('section', null, h('h2', null, total), h('ul', null, rows))

const apps = {
  millrace(cards: Card[]): App {
    const { store, byId, columns, edit } = millraceApp(cards)
    const Row = memo(({ id }: { id: string }) => h('li', null, useSelector(byId(id))?.title))
    function Column({ name }: { name: string }): ReactNode {
      const ids = useSelector(columns.get(name).selectRange(0, SHOWN))
      return section(
        useSelector(columns.get(name).selectTotal),
        ids.map((id) => h(Row, { key: id, id })),
      )
    }
    return {
      edit,
      page: h(
        StoreProvider,
        { store },
        COLUMNS.map((name) => h(Column, { key: name, name })),
      ),
    }
  },
  redux(cards: Card[]): App {
    const { store, selectColumns, edit } = reduxApp(cards)
    const useCards = useReduxSelector.withTypes<ReturnType<typeof store.getState>>()
    const Row = memo(({ id }: { id: string }) =>
      h('li', null, useCards((state) => state.entities[id])?.title),
    )
    function Column({ at }: { at: number }): ReactNode {
      const ids = useCards((state) => selectColumns(state)[at]?.ids ?? [], shallowEqual)
      return section(
        useCards((state) => selectColumns(state)[at]?.total ?? 0),
        ids.map((id) => h(Row, { key: id, id })),
      )
    }
    return {
      edit,
      page: h(
        Provider,
        { store } as never,
        COLUMNS.map((key, at) => h(Column, { key, at })),
      ),
    }
  },
  mobx(cards: Card[]): App {
    const { columns, edit } = mobxApp(cards)
    const Row = observer(({ card }: { card: ObservableCard }) => h('li', null, card.title))
    const Column = observer(({ shown, total }: (typeof columns)[number]) =>
      section(
        total.get(),
        shown.get().map((card) => h(Row, { key: card.id, card })),
      ),
    )
    return { edit, page: columns.map((column, key) => h(Column, { key, ...column })) }
  },
}

/** The browser rounds its clock to a tenth of a millisecond, so a round has to be long. */
const ROUND_MS = 100

/** Nanoseconds from an action to the committed DOM, in the fastest round. */
export function measureKanban(name: keyof typeof apps, rounds: number): { title: number; move: number } {
  const cards = makeCards(10_000)
  const { page, edit } = apps[name](cards)
  const user = createUser(cards, edit)
  const main = document.body.appendChild(document.createElement('main'))
  flushSync(() => createRoot(main).render(page))

  function round(act: () => void): number {
    const start = performance.now()
    let count = 0
    for (; performance.now() - start < ROUND_MS; count++) flushSync(act)
    const elapsed = performance.now() - start
    const shown = [...main.children].map((column) => ({
      total: Number(column.querySelector('h2')?.textContent),
      titles: [...column.querySelectorAll('li')].map((row) => row.textContent),
    }))
    if (JSON.stringify(shown) !== JSON.stringify(user.expected()))
      throw new Error('The page shows the wrong cards.')
    return (elapsed * 1e6) / count
  }

  const times = Array.from({ length: rounds }, () => ({
    title: round(user.editTitle),
    move: round(user.move),
  })).slice(2)
  return {
    title: Math.min(...times.map(({ title }) => title)),
    move: Math.min(...times.map(({ move }) => move)),
  }
}
