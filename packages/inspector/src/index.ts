export { inspector } from './development-only.ts'
export { type InspectorOptions, stagingInspector } from './plugin.ts'
