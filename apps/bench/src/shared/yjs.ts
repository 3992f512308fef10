export { withYjsAlone as library } from './clients.ts'
