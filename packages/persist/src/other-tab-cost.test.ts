import { devtools } from '@millrace/devtools'
import { createRecorder, readRecording, replay } from '@millrace/replay'
import { instrument, ActionCreators as monitor } from '@redux-devtools/instrument'
import { beforeEach, expect, it } from 'vitest'
import { memoryStorage } from '../test/app.ts'
import { counter, openRows, rows } from '../test/rows-app.ts'

let storage
let app

beforeEach(async () => {
  storage = memoryStorage()
  app = openRows(storage)
  app.load(1000)
  await app.flush()
})

async function follow(recorderOptions) {
  const recorder = createRecorder(recorderOptions)
  const other = openRows(storage, {}, [recorder])
  await other.ready
  other.watchRows()
  const before = recorder.export().length
  for (let n = 0; n < 10; n++) {
    app.edit(`r${n}`, 'Edited')
    await app.flush()
    await other.flush()
  }
  return { other, before, text: recorder.export() }
}

it('keeps one item in a custom storage, and still wakes only the changed rows of another tab', async () => {
  const { other } = await follow()
  expect([...storage.items].map(([key, text]) => [key, JSON.parse(text).millrace])).toEqual([['app', 1]])
  expect(other.woken).toEqual(Array.from({ length: 10 }, (_, n) => `r${n}`))
})

it.each([[1000], [4]])(
  'records each as a patch, and reads whole actions back, with maxActions %i',
  async (maxActions) => {
    const { other, before, text } = await follow({ maxActions })
    expect(text.length - before).toBeLessThan(10 * 800)
    const recording = readRecording(text)
    expect(recording.actions.at(-1)).toEqual({
      type: '@@millrace/restored',
      payload: { rows: other.store.getState().rows },
    })
    expect(replay(recording, { slices: [rows, counter] })).toEqual({ state: other.store.getState() })
  },
)

it('gives such a recording to an import in DevTools as whole actions', async () => {
  const { other, text } = await follow({ maxActions: 4 })
  const { payload, preloadedState } = JSON.parse(text)
  const fresh = openRows(undefined, {}, [devtools({ spareEngine: instrument() })])
  fresh.store.liftedStore.dispatch({
    ...monitor.importState(JSON.parse(payload)),
    preloadedState: JSON.parse(preloadedState),
  })
  expect(fresh.all()).toEqual(other.all())
})

it('redacts a field that only such actions carry', async () => {
  const { text } = await follow({ redact: ['title'] })
  expect(text).not.toContain('Edited')
})

it('refuses a recording whose patches do not fit', async () => {
  const { text } = await follow()
  expect(() => readRecording(text.replace('\\"items\\"', '\\"keys\\"'))).toThrow(
    /patches of action 1 do not fit/,
  )
})
