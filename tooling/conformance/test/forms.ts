import { createSlice, createStore } from '@millrace/store'
import { describe, expect, it, onTestFinished, vi } from 'vitest'

const saved = createSlice({ name: 'saved', initialState: {}, reducers: { set: (_, { payload }) => payload } })

/** `createForm(data)` returns the framework's reactive form, and a function that adds a tag to it. */
export function keepsReactiveFormsApart({ name, createForm, copy }) {
  function save(toPayload) {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const [form, addTag] = createForm({ title: 'Plan', tags: [{ text: 'a' }] })
    const store = createStore({ slices: [saved] })
    store.dispatch(saved.actions.set(toPayload(form)))
    addTag({ text: 'b' })
    return { form, state: store.getState().saved, said: warn.mock.calls.map(([, text]) => text) }
  }

  describe('a reactive form in an action', () => {
    it('is warned of after a spread, and is not frozen', () => {
      const { form, said } = save((form) => ({ ...form }))
      expect(form.tags.length).toBe(2)
      expect(said).toEqual([expect.stringContaining(`state.saved.tags is a reactive object of ${name}`)])
    })

    it('stays apart from the state after the deep copy that the manual shows', () => {
      const { form, state, said } = save(copy)
      expect([form.tags.length, state, said]).toEqual([2, { title: 'Plan', tags: [{ text: 'a' }] }, []])
    })
  })
}
