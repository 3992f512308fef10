export { flattenCollections } from '@millrace/recording'
export { type DevtoolsOptions, devtools } from './devtools.ts'
