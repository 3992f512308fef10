import { keepsReactiveFormsApart } from '@millrace/conformance'
import { createStore, unwrap } from 'solid-js/store'

keepsReactiveFormsApart({
  name: 'Solid',
  copy: (form) => structuredClone(unwrap(form)),
  createForm(data) {
    const [form, setForm] = createStore(data)
    return [form, (tag) => setForm('tags', form.tags.length, tag)]
  },
})
