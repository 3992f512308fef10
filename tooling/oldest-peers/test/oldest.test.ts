import '../../../packages/preact/src/conformance.test.ts'
import '../../../packages/react/src/conformance.test.ts'
