import { keepsReactiveFormsApart } from '@millrace/conformance'
import { expect, it } from 'vitest'
import { isReactive, reactive, ref } from 'vue'
import { snapshot } from './index.ts'

keepsReactiveFormsApart({
  name: 'Vue',
  copy: snapshot,
  createForm(data) {
    const form = reactive(data)
    // Leaves proxies inside the raw object, where `toRaw` does not reach.
    form.tags = form.tags.filter(Boolean)
    return [form, (tag) => form.tags.push(tag)]
  },
})

it('copies refs, Dates, Maps, Sets and cycles', () => {
  const form = ref({ at: new Date(5), map: new Map([['a', { n: ref(1) }]]), set: new Set([[2]]) })
  form.value.self = form.value
  const copy = snapshot(form)
  expect(copy).toEqual({ at: new Date(5), map: new Map([['a', { n: 1 }]]), set: new Set([[2]]), self: copy })
  expect([copy.at === form.value.at, isReactive(copy.map.get('a'))]).toEqual([false, false])
})
