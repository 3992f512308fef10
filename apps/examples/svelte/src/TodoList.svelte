<script lang="ts">
import { resetStore } from 'millrace'
import { useDispatch, useSelector } from 'millrace/svelte'
import {
  addTodo,
  errorDismissed,
  FILTERS,
  filterChosen,
  selectError,
  selectFilter,
  selectSaveStatus,
  selectVisibleIds,
} from './store'
import TodoRow from './TodoRow.svelte'

const { user }: { user: string } = $props()

const dispatch = useDispatch()
const ids = useSelector(selectVisibleIds)
const filter = useSelector(selectFilter)
const saveStatus = useSelector(selectSaveStatus)
const error = useSelector(selectError)
let title = $state('')

function add(event: SubmitEvent) {
  event.preventDefault()
  dispatch(addTodo(title))
  title = ''
}
</script>

<header class="row">
  <h1>{user}’s to-dos</h1>
  <button type="button" onclick={() => dispatch(resetStore())}>Log out</button>
</header>
<form class="row" onsubmit={add}>
  <input required aria-label="New to-do" bind:value={title} />
  <button type="submit">Add</button>
</form>
<ul>
  {#each $ids as id (id)}
    <TodoRow {id} />
  {/each}
</ul>
<footer class="row">
  <output>{$saveStatus}</output>
  {#each FILTERS as name (name)}
    <button type="button" aria-pressed={name === $filter} onclick={() => dispatch(filterChosen(name))}>
      {name}
    </button>
  {/each}
</footer>
{#if $error}
  <p class="row" role="alert">
    <span>{$error}</span>
    <button type="button" onclick={() => dispatch(errorDismissed())}>Dismiss</button>
  </p>
{/if}
