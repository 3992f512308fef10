import { BY_ID, GROUPED, replaceValues } from '@millrace/recording'
import { flattenLayout, isLayout, isPlain, warn } from '@millrace/store'
import type { EnhancerOptions } from '@redux-devtools/extension'
import { createGrouper } from './groups.ts'
import { allowShortcut } from './plain-json.ts'

type Sanitizer = NonNullable<EnhancerOptions['stateSanitizer']>
type Inner = (part: unknown) => unknown

const GROUP_ABOVE = 500
const WARN_ABOVE = 5000

/** Each step of a history lists every group and writes one anew, so a small collection needs small groups. */
const GROUP_SIZE = { small: 16, large: 128 }

/** The history of `undoable`, or one that an app keeps in the same usual way. */
const isUndoHistory = (value: object): value is { past: unknown[]; future: unknown[] } =>
  isPlain(value) && Array.isArray(value.past) && Array.isArray(value.future)

const hasBranches = (table: unknown): table is unknown[][] =>
  Array.isArray(table) && table.every(Array.isArray)

/**
 * Shows the monitor each collection by id. The app's `own` sanitizer runs first, so that it gets the real state.
 * No record is left out, because the monitor builds one kind of export from what it was shown.
 */
export function createStateSanitizer(own: Sanitizer | undefined): Sanitizer {
  // What two states share stays shared, and the extension then sends it once.
  const shown = new WeakMap<object, unknown>()
  const shownInSteps = new WeakMap<object, unknown>()
  const [smallGroupsOf, largeGroupsOf] = [createGrouper(GROUP_SIZE.small), createGrouper(GROUP_SIZE.large)]
  let warned = false

  // A large collection looks the same in a step as in the present, and must share its groups with it.
  const showInStep = (value: object, inner: Inner): unknown =>
    isLayout(value) && value.total > GROUP_ABOVE ? showState(value) : showCollection(value, inner, true)
  const showSteps = (steps: unknown[]): unknown => replaceValues(steps, showInStep, shownInSteps)
  const showState = (state: unknown): unknown => replaceValues(state, show, shown)

  function show(value: object, inner: Inner): unknown {
    if (!isUndoHistory(value)) return showCollection(value, inner, false)
    const showField = ([key, part]: [string, unknown]): [string, unknown] => [
      key,
      part === value.past || part === value.future ? showSteps(part as unknown[]) : inner(part),
    ]
    return Object.fromEntries(Object.entries(value).map(showField))
  }

  function showCollection(value: object, inner: Inner, isStep: boolean): unknown {
    if (!isLayout(value)) return undefined
    // The app's sanitizer may have put anything in place of the records. An import of that is refused.
    if (typeof value.records !== 'object')
      return { layout: BY_ID, order: value.order, records: value.records }
    const isLarge = value.total > GROUP_ABOVE
    if (!(isLarge || isStep) || !hasBranches(value.records)) {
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
    const groups = (isLarge ? largeGroupsOf : smallGroupsOf)(value.records).map(({ from, records }) => [
      from ? `from ${from}` : 'first',
      // The shortcut writes each record in full. Without it, a step only refers to those that it shares.
      isLarge ? allowShortcut(inner(records)) : inner(records),
    ])
    for (const part of value.order) allowShortcut(part)
    return { layout: GROUPED, order: value.order, records: Object.fromEntries(groups) }
  }

  return (state, index) => showState(own ? own(state, index) : state) as typeof state
}
