<script>
import { provideStore, useDispatch, useObservable, useSelector, useTask } from '../src/index.ts'
import Early from './Early.svelte'
import Row from './Row.svelte'

const { first } = $props()
// svelte-ignore state_referenced_locally
let current = $state.raw(first)
export const update = (next) => (current = next)
const { kit, id } = $derived(current)

// Derived, so that a new `id` does not pass for a new store, which would renew every selection.
const store = $derived(current.store)
provideStore(() => store)
const dispatch = useDispatch()
// svelte-ignore state_referenced_locally
const task = useTask(kit.save)
const ids = $derived(useSelector(kit.selectIds))
const indexed = $derived(useSelector(kit.titleOf(id)))
const plain = $derived(useSelector((state) => kit.plainTitle(state, id)))
const fresh = $derived(useSelector((state) => ({ count: state.app.count })))
const count = $derived(useSelector(kit.selectCount))
const latest = $derived(useObservable(kit.streams[id], 'nothing'))
</script>

<p id="probe">{$indexed}/{$plain}</p>
<p id="fresh">{$fresh.count}</p>
<button type="button" id="count" onclick={() => dispatch(kit.raised())}>{$count}<Early {kit} /></button>
<button type="button" id="task" onclick={() => task.run('draft')}>{$task.status} {$task.value}</button>
<p id="stream">{$latest}</p>
<ul>
  {#each $ids as rowId (rowId)}<Row {kit} id={rowId} />{/each}
</ul>
