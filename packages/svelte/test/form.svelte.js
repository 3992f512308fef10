export function createForm(data) {
  const form = $state(data)
  return [form, (tag) => form.tags.push(tag)]
}

export const copy = (form) => $state.snapshot(form)
