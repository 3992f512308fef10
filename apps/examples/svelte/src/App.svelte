<script lang="ts">
import { provideStore, useSelector } from 'millrace/svelte'
import LoginForm from './LoginForm.svelte'
import { selectUser, store } from './store'
import TodoList from './TodoList.svelte'

provideStore(store)
const user = useSelector(selectUser)
</script>

{#if $user}
  <TodoList user={$user} />
{:else}
  <LoginForm />
{/if}
