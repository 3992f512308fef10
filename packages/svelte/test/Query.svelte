<script>
import { provideStore, useQuery } from '../src/index.ts'

const { first } = $props()
// svelte-ignore state_referenced_locally
let current = $state.raw(first)
export const update = (next) => (current = next)
// svelte-ignore state_referenced_locally
const { kit } = first

provideStore(() => current.store)
const page = useQuery(kit.query, () => kit.argOf(current.id), kit.options)
</script>

<button type="button" onclick={() => $page.refetch()}>
  {kit.describe($page.status, $page.data, $page.error, $page.isFetching, $page.isPreviousData)}
</button>
