// All slices, the lazy one too, for `npx millrace replay bug-report.json --store src/slices.ts`.
import { slices } from './features.ts'
import { notepad } from './notepad/notepad.ts'

export default { slices: [...slices, notepad] }
