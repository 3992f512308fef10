<script lang="ts">
import { useDispatch, useSelector } from 'millrace/svelte'
import { byId, removeTodo, toggleTodo } from './store'

const { id }: { id: string } = $props()

const dispatch = useDispatch()
// Each row selects its own to-do, so a tick updates no other row.
const todo = $derived(useSelector(byId(id)))
</script>

{#if $todo}
  <li class="row">
    <label>
      <input type="checkbox" checked={$todo.done} onchange={() => dispatch(toggleTodo($todo))} />
      {$todo.title}
    </label>
    <button type="button" onclick={() => dispatch(removeTodo($todo))}>Remove</button>
  </li>
{/if}
