<script lang="ts">
import { useTask } from 'millrace/svelte'
import { logIn } from './store'

const form = $state({ name: 'Ada', password: '' })
const login = useTask(logIn)

function submit(event: SubmitEvent) {
  event.preventDefault()
  login.run($state.snapshot(form))
}
</script>

<form class="login" onsubmit={submit}>
  <h1>To-dos</h1>
  <label>Name <input required bind:value={form.name} /></label>
  <label>Password (it is “waterwheel”) <input type="password" bind:value={form.password} /></label>
  <button type="submit">{$login.status === 'pending' ? 'Logging in…' : 'Log in'}</button>
  {#if $login.error}
    <p role="alert">{$login.error.message}</p>
  {/if}
</form>
