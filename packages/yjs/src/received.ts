import { type ActionCreator, createAction } from '@millrace/store'
import type { Fields, Sharing } from './types.ts'

/** Fields that have a new value, and fields that were deleted. */
export interface FieldPatch {
  changes?: Record<string, unknown>
  deleted?: string[]
}

/** What has changed in one shared slice. `changes` and `deleted` concern the slice's plain fields. Ids are text. */
export interface SlicePatch extends FieldPatch {
  added?: Record<string, unknown>[]
  updated?: (FieldPatch & { id: string })[]
  removed?: string[]
}

/**
 * The action that brings the store to the room's state. Its payload has a patch for each slice that has changed.
 * @example
 * createEffect('cards/chime', ({ on }) =>
 *   on(received).pipe(
 *     filter(({ payload }) => !!payload.cards?.added),
 *     map(() => ({ type: 'sounds/chimed' })),
 *   ),
 * )
 */
export const received: ActionCreator<
  Partial<Record<string, SlicePatch>>,
  '@@millrace/received'
> = /* @__PURE__ */ createAction('@@millrace/received')

/** Adds `item` to one of a patch's lists. A patch has no empty list. */
export function append<Key extends string, Item>(
  patch: { [K in NoInfer<Key>]?: Item[] },
  list: Key,
  item: Item,
): void {
  patch[list] ??= []
  patch[list].push(item)
}

/** JSON has no undefined, so a field with that value goes in `deleted`. */
export function addField(patch: FieldPatch, key: string, value: unknown): void {
  if (value === undefined) return append(patch, 'deleted', key)
  patch.changes ??= {}
  patch.changes[key] = value
}

function patchFields(fields: Fields, { changes, deleted = [] }: FieldPatch): Fields {
  const next = { ...fields, ...changes }
  for (const key of deleted) delete next[key]
  return next
}

export function applyPatch(state: Fields, patch: SlicePatch, { collection }: Sharing): Fields {
  const { added = [], updated = [], removed = [] } = patch
  const next = patchFields(state, patch)
  if (!collection) return next
  const edited = updated.flatMap((update) => {
    // The record is missing if DevTools has skipped the action that added it.
    const record = collection.getOne(next, update.id)
    return record ? [patchFields(record, update)] : []
  })
  return collection.setMany(collection.removeMany(next, removed), [...edited, ...added])
}
