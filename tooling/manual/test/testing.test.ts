// The examples of the guide to testing are tests.
import '../../../docs/testing.md'
