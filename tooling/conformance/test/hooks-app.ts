/** The test app for React and for Preact. */
export function hooksApp(
  { h, memo, useLayoutEffect },
  { StoreProvider, useSelector, useDispatch, useTask, useObservable },
) {
  const Row = memo(({ kit, id }) => h('li', null, kit.shown(id, useSelector(kit.titleOf(id)))))
  const List = ({ kit }) =>
    h(
      'ul',
      null,
      useSelector(kit.selectIds).map((id) => h(Row, { key: id, kit, id })),
    )

  const useEarlyEffect = (...args) => globalThis.document && useLayoutEffect(...args)

  function Early({ kit }) {
    const dispatch = useDispatch()
    useEarlyEffect(() => void kit.onMount(dispatch), [])
    return null
  }

  function Rest({ kit, id }) {
    const dispatch = useDispatch()
    const { run, status, value = '' } = useTask(kit.save)
    const titles = [useSelector(kit.titleOf(id)), useSelector((state) => kit.plainTitle(state, id))]
    return h(
      'div',
      null,
      h('p', { id: 'probe' }, titles.join('/')),
      h('p', { id: 'fresh' }, useSelector((state) => ({ count: state.app.count })).count),
      h(
        'button',
        { id: 'count', onClick: () => dispatch(kit.raised()) },
        useSelector(kit.selectCount),
        h(Early, { kit }),
      ),
      h('button', { id: 'task', onClick: () => run('draft') }, `${status} ${value}`),
      h('p', { id: 'stream' }, useObservable(kit.streams[id], 'nothing')),
    )
  }

  return ({ kit, id, ...provided }) => h(StoreProvider, provided, h(Rest, { kit, id }), h(List, { kit }))
}

/** The query app for React and for Preact. */
export function hooksQueryApp({ h }, { StoreProvider, useQuery }) {
  function Page({ kit, id }) {
    const { status, data, error, isFetching, isPreviousData, refetch } = useQuery(
      kit.query,
      kit.argOf(id),
      kit.options,
    )
    return h('button', { onClick: refetch }, kit.describe(status, data, error, isFetching, isPreviousData))
  }
  return ({ kit, id, ...provided }) => h(StoreProvider, provided, h(Page, { kit, id }))
}
