import { keepsReactiveFormsApart } from '@millrace/conformance'
import { copy, createForm } from '../test/form.svelte.js'

keepsReactiveFormsApart({ name: 'Svelte', createForm, copy })
