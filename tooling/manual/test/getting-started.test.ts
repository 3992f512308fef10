import { readRecording, replay } from 'millrace/replay'
import { expect, it } from 'vitest'
import options, { login, recorder, save, store } from '../../../docs/getting-started.md'

it('logs in, writes in order, and replays', async () => {
  await store.run(login, { name: 'Ada', password: 'waterwheel' })
  for (const text of ['one', 'two', 'three']) store.dispatch(save(text))
  await store.settled()
  const state = { todos: { user: 'Ada', items: ['one', 'two', 'three'] } }
  expect(replay(readRecording(recorder.export()), options)).toEqual({ state })
})
