import type { VNode } from 'preact'
import { useState } from 'preact/hooks'

/** The notepad's code, its slice included, is fetched at the first click. */
export function LazyNotepad(): VNode {
  const [view, setView] = useState<VNode>()

  async function open(): Promise<void> {
    try {
      const { NotepadView } = await import('./notepad-view.tsx')
      setView(<NotepadView />)
    } catch {
      setView(<p role="alert">The notepad did not load. Reload the page.</p>)
    }
  }

  return (
    view ?? (
      <button type="button" onClick={open}>
        Open the notepad
      </button>
    )
  )
}
