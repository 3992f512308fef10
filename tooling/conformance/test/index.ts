export { behavesAsABinding, rendersOnAServer } from './behaviour.ts'
export { keepsReactiveFormsApart } from './forms.ts'
export { hooksApp } from './hooks-app.ts'
export { createKit } from './kit.ts'
