export { withMillrace as library } from './clients.ts'
