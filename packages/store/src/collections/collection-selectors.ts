import { freezeInDevelopment } from '../drafts/freeze.ts'
import { warn } from '../errors/warn.ts'
import { memoize } from '../selectors/memoize.ts'
import { type AnySelector, assertSelector, derive, type Selector, selectRoot } from '../selectors/selector.ts'
import { selectorFamily } from '../selectors/selector-family.ts'
import { type Layout, layoutOf } from './layout.ts'
import { idsOf, type Order, type RecordId } from './order.ts'
import { changedKeys, keyOf, lookUp, type Table } from './table.ts'
import type { CollectionSelectors } from './types.ts'

type Selectors = CollectionSelectors<never, unknown, RecordId>

// So that `getSelectors` may be written inline too.
const byParent = /* @__PURE__ */ new WeakMap<AnySelector, Selectors>()

export function selectorsOf(parent: AnySelector = selectRoot): Selectors {
  assertSelector(parent)
  const selectors = byParent.get(parent) ?? createSelectors(parent)
  byParent.set(parent, selectors)
  return selectors
}

function createSelectors(parent: AnySelector): Selectors {
  const selectLayout: Selector<never, Layout> = derive([parent], layoutOf)
  const selectOrder = derive([selectLayout], (layout: Layout) => layout.order)
  const selectRecords: Selector<never, Table<unknown>> = derive(
    [selectLayout],
    (layout: Layout) => layout.records,
    { changedKeys },
  )
  const selectIds = derive(
    [selectOrder],
    // `selectAll` goes by this array, so sorting it in place would reorder the records for everyone.
    memoize((order: Order) => freezeInDevelopment(idsOf(order))),
  )
  const byKey = selectorFamily(selectRecords, lookUp)
  return {
    selectIds,
    selectAll: derive(
      [selectIds, selectRecords],
      memoize((ids: RecordId[], records: Table<unknown>) => ids.map((id) => lookUp(records, keyOf(id)))),
    ),
    selectTotal: derive([selectLayout], (layout: Layout) => layout.total),
    byId(id) {
      if (id && typeof id === 'object') {
        warn(
          'unsupported-form',
          'byId',
          'an object as its id',
          'Write byId(id)(state), or selectById(state, id).',
        )
      }
      return byKey(keyOf(id))
    },
    selectById: (state, id) => lookUp(selectRecords(state), keyOf(id)),
  }
}
