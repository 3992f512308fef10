import { identity } from '@millrace/observable'
import { freezeInDevelopment } from '../drafts/freeze.ts'
import { warn } from '../errors/warn.ts'
import { memoize } from '../selectors/memoize.ts'
import { type AnySelector, assertSelector, derive, type Selector, selectRoot } from '../selectors/selector.ts'
import { selectorFamily } from '../selectors/selector-family.ts'
import { changedKeys } from './changed-keys.ts'
import { type Layout, layoutOf } from './layout.ts'
import { idsOf, type Order, type RecordId } from './order.ts'
import { createRecordList } from './record-list.ts'
import type { Rules } from './revision.ts'
import { keyOf, lookUp, type Table } from './table.ts'
import type { CollectionSelectors } from './types.ts'

type Selectors = CollectionSelectors<never, unknown, RecordId>

/** What a view needs of a collection. */
export interface CollectionSource {
  selectLayout: Selector<never, Layout>
  rules: Rules<unknown>
}

/** By `selectAll`, so that a copy of the selectors is a source too. */
export const collectionSources: WeakMap<object, CollectionSource> = /* @__PURE__ */ new WeakMap()

/** One collection's `getSelectors`. It gives the same selectors for the same parent, so it may be written inline. */
export function createGetSelectors(rules: Rules<never>): (parent?: AnySelector) => Selectors {
  const byParent = new WeakMap<AnySelector, Selectors>()
  return (parent = selectRoot) => {
    assertSelector(parent)
    const selectors = byParent.get(parent) ?? createSelectors(parent, rules as Rules<unknown>)
    byParent.set(parent, selectors)
    return selectors
  }
}

export function checkedKey(id: RecordId): string {
  if (id && typeof id === 'object') {
    warn(
      'unsupported-form',
      'byId',
      'an object as its id',
      'Write byId(id)(state), or selectById(state, id).',
    )
  }
  return keyOf(id)
}

function createSelectors(parent: AnySelector, rules: Rules<unknown>): Selectors {
  const selectLayout: Selector<never, Layout> = derive([parent], layoutOf)
  const selectOrder = derive([selectLayout], (layout: Layout) => layout.order)
  const selectRecords: Selector<never, Table<unknown>> = derive(
    [selectLayout],
    (layout: Layout) => layout.records,
    {
      changedKeys,
    },
  )
  const selectIds = derive(
    [selectOrder],
    // `selectAll` goes by this array, so sorting it in place would reorder the records for everyone.
    memoize((order: Order) => freezeInDevelopment(idsOf(order))),
  )
  const selectAll = derive([selectIds, selectRecords], createRecordList(identity))
  const byKey = selectorFamily(selectRecords, lookUp)
  collectionSources.set(selectAll, { selectLayout, rules })
  return {
    selectIds,
    selectAll,
    selectTotal: derive([selectLayout], (layout: Layout) => layout.total),
    byId: (id) => byKey(checkedKey(id)),
    selectById: (state, id) => lookUp(selectRecords(state), keyOf(id)),
  }
}
