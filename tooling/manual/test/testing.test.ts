// @vitest-environment happy-dom
// The examples of the guide to testing are tests. The component's runs in Jest, in tooling/package.
import '../../../docs/testing.md'
