<script>
import { useSelector } from '../src/index.ts'

const { kit, id } = $props()
const title = $derived(useSelector(kit.titleOf(id)))
</script>

<li>{kit.shown(id, $title)}</li>
