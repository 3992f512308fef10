export { type DevtoolsOptions, devtools } from './devtools.ts'
