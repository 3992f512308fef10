import * as millrace from '../../src/index.ts'

Object.assign(window, { millrace })
