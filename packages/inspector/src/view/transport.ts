import { readRecording } from '@millrace/recording'
import type { Mode } from '../model/timeline.ts'
import { button, el, setText } from './dom.ts'
import type { Frame, Part, Screen } from './screen.ts'

export const MODE_NAMES: Record<Mode, string> = {
  live: 'Live',
  past: 'Viewing the past',
  skipping: 'Actions are skipped',
  imported: 'Viewing an import',
}

/** Playback keeps the recorded pace, within these milliseconds for a step. */
const [FASTEST, SLOWEST] = [120, 800]

function download(text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/json' }))
  el('a', { href, download: 'recording.json' }).click()
  setTimeout(() => URL.revokeObjectURL(href), 10_000)
}

/** The slider and the buttons that move through the history, and export and import. */
export function transport({ timeline, select, act }: Screen): Part & { pause(): void } {
  let playing: ReturnType<typeof setTimeout> | undefined

  function pause(): void {
    clearTimeout(playing)
    playing = undefined
  }

  function travel(move: () => void): void {
    pause()
    act(move)
    select(undefined)
  }

  function playFrom(index: number): void {
    travel(() => {
      timeline.jump(index)
      const [entry, next] = timeline.entries().slice(index)
      if (!entry || !next) return
      const wait = Math.max(FASTEST, Math.min(next.time - entry.time, SLOWEST))
      playing = setTimeout(() => playFrom(timeline.position() + 1), wait)
    })
  }

  const step = (by: number) => (): void => travel(() => timeline.jump(timeline.position() + by))
  const play = button('Play', () =>
    playing ? act(pause) : playFrom(timeline.position() % Math.max(timeline.entries().length - 1, 1)),
  )
  const slider = el('input', { type: 'range', min: '0', 'aria-label': 'Position in the history' })
  slider.addEventListener('input', () => travel(() => timeline.jump(slider.valueAsNumber)))
  const mode = el('span', { class: 'mode', role: 'status' })
  const present = button('Back to the present', () => {
    travel(timeline.toPresent)
    slider.focus()
  })
  present.className = 'primary'

  const file = el('input', { type: 'file', hidden: '' })
  file.addEventListener('change', async () => {
    const bytes = await file.files?.[0]?.arrayBuffer()
    file.value = ''
    if (bytes) travel(() => timeline.import(readRecording(bytes)))
  })

  function draw({ entries, position }: Frame): void {
    slider.max = `${entries.length - 1}`
    slider.value = `${position}`
    setText(play, playing ? 'Pause' : 'Play')
    setText(mode, MODE_NAMES[timeline.mode()])
    present.hidden = timeline.mode() === 'live'
  }

  const element = el(
    'div',
    { class: 'transport' },
    mode,
    present,
    el(
      'span',
      { class: 'player' },
      button('‹', step(-1), 'Step back'),
      play,
      button('›', step(1), 'Step forward'),
      slider,
    ),
    button('Export', () => act(() => download(timeline.export()))),
    button('Import', () => file.click()),
    file,
  )
  return { element, draw, pause }
}
