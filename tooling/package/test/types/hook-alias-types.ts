// A library that emits declarations can export the hooks under its own names, with no type annotation.
import * as preact from 'millrace/preact'
import * as react from 'millrace/react'

export const useReactTask = react.useTask
export const useReactObservable = react.useObservable
export const usePreactTask = preact.useTask
export const usePreactObservable = preact.useObservable
