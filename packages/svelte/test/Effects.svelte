<script>
import { provideStore, useDispatch, useSelector, useTask } from '../src/index.ts'

const { store, kit } = $props()
let id = $state(0)
export const show = (next) => (id = next)

provideStore(() => store)
const dispatch = useDispatch()
// svelte-ignore state_referenced_locally
const loading = useTask(kit.load)
const title = $derived(useSelector((state) => kit.plainTitle(state, id)))

$effect(() => void dispatch(kit.raised()))
$effect(() => void loading.run('Loaded'))
</script>

<p>{$title} {$loading.status}</p>
