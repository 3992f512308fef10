import { isAction } from '../actions/action.ts'
import { edit, isDraft, isDraftable, withoutDrafts } from '../drafts/drafts.ts'
import { freezeInDevelopment } from '../drafts/freeze.ts'
import { checkOptions } from '../errors/check-options.ts'
import { describe, usageError } from '../errors/usage-error.ts'
import { shallowEqual } from '../selectors/shallow-equal.ts'
import { createGetSelectors } from './collection-selectors.ts'
import { emptyLayout, layoutOf } from './layout.ts'
import { idsOf, type RecordId } from './order.ts'
import { Revision, type Rules } from './revision.ts'
import { keyOf, lookUp } from './table.ts'
import { tracerOf, writeOf } from './trace.ts'
import type { Collection, CollectionOptions, Update } from './types.ts'

type Fields = Record<string, unknown>
type Recipe = (draft: Fields) => void
type Work<Argument> = (revision: Revision<Fields>, argument: Argument) => void

const keepOld = (old: Fields): Fields => old
const takeNew = (_: Fields, record: Fields): Fields => record

function merge(old: Fields, changes: Fields): Fields {
  const merged = { ...old, ...changes }
  return shallowEqual(old, merged) ? old : merged
}

const ACTION_FIELDS = ['type', 'payload', 'meta', 'error']

/** A record may have a `type` too, but then it has an id besides. */
function payloadOf(argument: unknown): unknown {
  const isWrapped =
    isAction(argument) &&
    'payload' in argument &&
    Object.keys(argument).every((key) => ACTION_FIELDS.includes(key))
  return isWrapped ? argument.payload : argument
}

function listOf<Item>(items: Iterable<Item> | Record<string, Item>): Item[] {
  if (!items || typeof items !== 'object') throw usageError('not-a-list', describe(items))
  if (items instanceof Map) return [...items.values()]
  return Symbol.iterator in items ? [...items] : Object.values(items)
}

/**
 * Records by id and in order, where a change costs about the same however many there are. It has the
 * operations of Redux Toolkit's entity adapter.
 * @example
 * const table = createCollection<Card>()
 * const cards = createSlice({
 *   name: 'cards',
 *   initialState: table.getInitialState(),
 *   reducers: { added: table.addOne, edited: table.updateOne },
 * })
 * const { selectIds, byId } = table.getSelectors(cards.selectSlice)
 */
export function createCollection<T, Id extends RecordId = RecordId>(
  options: CollectionOptions<T> & { selectId: (record: T) => Id },
): Collection<T, Id>
export function createCollection<T extends { id: RecordId }>(
  options?: CollectionOptions<T>,
): Collection<T, T['id']>
export function createCollection(
  options: CollectionOptions<Fields> & { selectId?: Rules<Fields>['selectId'] } = {},
): unknown {
  checkOptions('createCollection', options)
  const rules: Rules<Fields> = {
    selectId: options.selectId ?? ((record) => record.id as RecordId),
    sortComparer: options.sortComparer || undefined,
  }

  function revise(state: Fields, work: (revision: Revision<Fields>) => void): Fields {
    const tracer = tracerOf<Fields>(state)
    const base = tracer?.layout ?? layoutOf<Fields>(state)
    const revision = new Revision(base, rules, tracer?.trace)
    if (tracer) tracer.run(rules, () => work(revision))
    else work(revision)
    const layout = revision.result()
    if (layout === base) return state
    const collection = tracer?.hide(layout) ?? layout
    if (!isDraft(state)) return freezeInDevelopment({ ...state, collection })
    state.collection = collection
    return state
  }

  const operation =
    <Argument>(work: Work<Argument>) =>
    (state: Fields, argument?: unknown): Fields =>
      revise(state, (revision) => work(revision, payloadOf(argument) as Argument))
  const one = <Item>(work: Work<Item[]>) => operation<Item>((revision, item) => work(revision, [item]))
  const many = <Item>(work: Work<Item[]>) =>
    operation<Item[]>((revision, items) => work(revision, listOf(items)))

  const add: Work<Fields[]> = (revision, records) => revision.put(records, keepOld)
  const set: Work<Fields[]> = (revision, records) => revision.put(records, takeNew)
  const upsert: Work<Fields[]> = (revision, records) => revision.put(records, merge)
  const remove: Work<RecordId[]> = (revision, ids) => {
    for (const id of ids) {
      revision.remove(checked(id))
      revision.trace?.accesses.push({ key: keyOf(id), write: () => undefined })
    }
  }
  const update: Work<Update<Fields>[]> = (revision, updates) => {
    for (const update of updates) {
      const old = revision.get(checked(update?.id))
      if (!update.changes) throw usageError('no-changes', describe(update))
      if (old === undefined) continue
      const changes = withoutDrafts(update.changes)
      revision.replace(old, merge(old, changes))
      revision.trace?.accesses.push(writeOf(keyOf(update.id), changes, merge))
    }
  }
  const setAll = many<Fields>((revision, records) => {
    revision.clear()
    set(revision, records)
  })

  function getOne(state: Fields, id: RecordId): Fields | undefined {
    const tracer = tracerOf<Fields>(state)
    tracer?.trace.accesses.push({ key: keyOf(id) })
    return lookUp((tracer?.layout ?? layoutOf<Fields>(state)).records, keyOf(id))
  }

  function editEach(state: Fields, ids: RecordId[], recipe: Recipe): Fields {
    const edited: [id: RecordId, record: Fields][] = []
    for (const id of ids) {
      const old = getOne(state, id)
      if (old === undefined) continue
      if (!isDraftable(old)) throw usageError('not-editable', describe(old))
      const record = withoutDrafts(edit(old, (draft) => void recipe(draft)))
      if (record !== old) edited.push([id, record])
    }
    // The state is read again, since `recipe` may have changed the collection too.
    return revise(state, (revision) => {
      const renamed: Fields[] = []
      for (const [id, record] of edited) {
        const latest = revision.get(id)
        if (latest === undefined) continue
        // A new id may belong to a record that has yet to get its own new id, and must not replace that.
        if (
          edited.length > 1 &&
          `${rules.selectId(record)}` !== `${id}` &&
          revision.get(rules.selectId(record))
        ) {
          revision.remove(id)
          revision.trace?.accesses.push({ key: keyOf(rules.selectId(record)) })
          renamed.push(record)
        } else revision.replace(latest, record)
      }
      set(revision, renamed)
    })
  }

  return {
    getInitialState(extra?: Fields, records: Fields[] = []) {
      if (extra && 'collection' in extra) throw usageError('reserved-field')
      return setAll({ ...extra, collection: Object.freeze(freezeInDevelopment(emptyLayout())) }, records)
    },
    addOne: one(add),
    addMany: many(add),
    setOne: one(set),
    setMany: many(set),
    setAll,
    updateOne: one(update),
    updateMany: many(update),
    upsertOne: one(upsert),
    upsertMany: many(upsert),
    removeOne: one(remove),
    removeMany: many(remove),
    removeAll: operation((revision) => revision.clear()),
    getOne,
    editOne: (state: Fields, id: RecordId, recipe: Recipe) => editEach(state, [checked(id)], recipe),
    editAll: (state: Fields, recipe: Recipe) => editEach(state, idsOf(layoutOf(state).order), recipe),
    getSelectors: createGetSelectors(rules),
  }
}

function checked(id: unknown): RecordId {
  if (typeof id === 'string' || typeof id === 'number') return id
  throw usageError('not-an-id', describe(id))
}
