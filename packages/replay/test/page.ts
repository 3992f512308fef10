import { devtools } from '@millrace/devtools'
import { recordedStore } from './app.ts'

globalThis.app = recordedStore({}, { plugins: [devtools()] })
