import { BY_ID, GROUPED, replaceValues } from '@millrace/recording'
import { flattenLayout, isLayout, warn } from '@millrace/store'
import type { EnhancerOptions } from '@redux-devtools/extension'
import { groupsOf } from './groups.ts'
import { allowShortcut } from './plain-json.ts'

type Sanitizer = NonNullable<EnhancerOptions['stateSanitizer']>

const GROUP_ABOVE = 500
const WARN_ABOVE = 5000

const hasBranches = (table: unknown): table is unknown[][] =>
  Array.isArray(table) && table.every(Array.isArray)

/**
 * Shows the monitor each collection by id. The app's `own` sanitizer runs first, so that it gets the real state.
 * No record is left out, because the monitor builds one kind of export from what it was shown.
 */
export function createStateSanitizer(own: Sanitizer | undefined): Sanitizer {
  // What two states share stays shared, and the extension then sends it once.
  const shown = new WeakMap<object, unknown>()
  let warned = false

  function show(value: object, inner: (part: unknown) => unknown): unknown {
    if (!isLayout(value)) return undefined
    // The app's sanitizer may have put anything in place of the records. An import of that is refused.
    if (typeof value.records !== 'object')
      return { layout: BY_ID, order: value.order, records: value.records }
    if (value.total <= GROUP_ABOVE || !hasBranches(value.records)) {
      const { order, records } = flattenLayout(value)
      const keys = Object.keys(records).sort()
      return {
        layout: BY_ID,
        order,
        records: Object.fromEntries(keys.map((key) => [key, inner(records[key])])),
      }
    }
    if (value.total > WARN_ABOVE && !warned) {
      warned = true
      warn('large-for-monitor', value.total.toLocaleString('en'))
    }
    const groups = groupsOf(value.records).map(({ from, records }) => [
      from ? `from ${from}` : 'first',
      allowShortcut(inner(records)),
    ])
    for (const part of value.order) allowShortcut(part)
    return { layout: GROUPED, order: value.order, records: Object.fromEntries(groups) }
  }

  return (state, index) => replaceValues(own ? own(state, index) : state, show, shown) as typeof state
}
