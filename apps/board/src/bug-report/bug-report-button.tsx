import type { VNode } from 'preact'
import { recorder } from '../store.ts'

function download(): void {
  const href = URL.createObjectURL(new Blob([recorder.export()], { type: 'application/json' }))
  Object.assign(document.createElement('a'), { href, download: 'bug-report.json' }).click()
  setTimeout(() => URL.revokeObjectURL(href), 10_000)
}

export function BugReportButton(): VNode {
  return (
    <button type="button" onClick={download}>
      Save a bug report
    </button>
  )
}
