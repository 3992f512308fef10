import { expect, it, vi } from 'vitest'
import { open, post, postsApp, tick, useClock } from '../test/app.ts'
import { createQuery } from './index.ts'

const spyOnScans = (query, store) => vi.spyOn(query.check(store).slots, 'values')

it('visits no entry of another query for an invalidation or its test, and forgets expired entries', async () => {
  const clock = useClock()
  const query = createQuery('item', { run() {}, invalidateOn: [({ type }) => type === 'saved'] })
  const store = open([query])
  store.dispatch(query.setData(1, 'one'))
  const scans = spyOnScans(query, store)
  for (const action of [{ type: 'other' }, { type: 'saved' }, query.invalidate()]) store.dispatch(action)
  expect(scans).not.toHaveBeenCalled()
  await tick()
  await clock.advance(300_001)
  expect(query.check(store).slotsOf('item').size).toBe(0)
})

it('does not search all entries at each update while an added record waits for its list', async () => {
  const { start, api, list, get, save, all } = postsApp()
  const store = start()
  store.watch(list)
  await api.list.answer([post(1)])
  store.dispatch(save(post(2)))
  await api.save.answer(post(2))
  const scans = spyOnScans(list, store)
  for (let id = 3; id < 10; id++) store.dispatch(get.setData(id, post(id)))
  expect([scans.mock.calls.length, all.byId(2)(store.getState())]).toEqual([1, post(2)])
})
