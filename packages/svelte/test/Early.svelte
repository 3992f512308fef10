<script>
import { useDispatch } from '../src/index.ts'

const { kit } = $props()
// svelte-ignore state_referenced_locally
kit.onMount(useDispatch())
</script>
