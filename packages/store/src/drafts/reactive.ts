/** A UI library whose objects can change at any time, and the way to copy one. */
export type ReactiveLibrary = [name: string, copy: string]

const bySymbol: Record<string, ReactiveLibrary> = {
  'solid-proxy': ['Solid', 'structuredClone(unwrap(form))'],
  'mobx administration': ['MobX', 'toJS(form)'],
}

/** Recognises the proxies of the common libraries. No standard way tells a proxy from a plain object. */
export function reactiveLibraryOf(value: object): ReactiveLibrary | undefined {
  if ((value as { __v_raw?: unknown }).__v_raw || '__v_isRef' in value) {
    return ['Vue', 'snapshot(form), from millrace/vue']
  }
  try {
    // This changes nothing, and only Svelte's proxies refuse it.
    Reflect.setPrototypeOf(value, Object.getPrototypeOf(value))
  } catch {
    return ['Svelte', '$state.snapshot(form)']
  }
  for (const { description = '' } of Object.getOwnPropertySymbols(value)) {
    if (Object.hasOwn(bySymbol, description)) return bySymbol[description]
  }
}
