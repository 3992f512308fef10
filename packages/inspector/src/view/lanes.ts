import { burstAt, ENDINGS, type Run, runsIn } from '../model/runs.ts'
import { duration, el, hint, styled } from './dom.ts'
import type { Frame, Part, Screen } from './screen.ts'

const TRACK = 11
const MAX_TRACKS = 8
const MAX_BARS = 120
/** The share of the width that the shortest bar takes, with the gap after it. */
const LEAST_SHARE = 0.008

function describe({ status, requestedAt, startedAt, endedAt, failedTries, error }: Run, now: number): string {
  const waited = (startedAt ?? endedAt ?? now) - requestedAt
  const ran = startedAt === undefined ? '' : `, ran ${duration((endedAt ?? now) - startedAt)}`
  const messages = [...failedTries.map(({ message }) => message), ...(error === undefined ? [] : [error])]
  return [
    `${status}${waited > 4 ? `, waited ${duration(waited)}` : ''}${ran}`,
    ...messages.map((message, at) => `Try ${(failedTries[0]?.number ?? 1) + at}: ${message}`),
  ].join('\n')
}

/** The parts of a run's bar in order, each with the time at which it ends. */
function stretchesOf(
  { status, startedAt, endedAt, failedTries }: Run,
  now: number,
): [kind: string, end: number][] {
  const end = endedAt ?? now
  const stretches: [string, number][] = [['waiting', startedAt ?? end]]
  for (const { failedAt, retryAt } of failedTries)
    stretches.push(['retried', failedAt], ['waiting', Math.min(retryAt, end)])
  const isWaiting = status === 'waiting' || (status === 'running' && (failedTries.at(-1)?.retryAt ?? 0) > end)
  return isWaiting ? stretches : [...stretches, [status, end]]
}

function tally(runs: Run[]): string {
  const counts = new Map<string, number>()
  for (const { status } of runs) counts.set(status, (counts.get(status) ?? 0) + 1)
  const retries = runs.reduce((sum, run) => sum + run.failedTries.length, 0)
  if (retries) counts.set(retries > 1 ? 'retries' : 'retry', retries)
  return [...counts].map(([status, count]) => `${count} ${status}`).join(', ')
}

/** A lane for each task, in which each run is a bar: thin while it waits, and then in the colour of its end. */
export function lanes({ timeline, select }: Screen): Part {
  const scale = el('span', { class: 'muted' })
  const all = el('input', { type: 'checkbox' })
  const body = el('div', {
    class: 'lane-list',
    tabindex: '0',
    role: 'group',
    'aria-label': 'Tasks over time',
  })
  const legend = ['waiting', 'running', 'retried', ...ENDINGS].map((status) =>
    el('span', { class: 'legend' }, el('i', { class: status }), status),
  )
  let frame: Frame

  function lane(task: string, runs: Run[], share: (time: number) => number, now: number): HTMLElement {
    const percent = (part: number): string => `${part * 100}%`
    const trackEnds: number[] = []
    const bars = runs.slice(-MAX_BARS).map((run, n) => {
      const [left, right] = [share(run.requestedAt), share(run.endedAt ?? now)]
      const free = trackEnds.findIndex((end) => end <= left)
      const track = free >= 0 ? free : trackEnds.length < MAX_TRACKS ? trackEnds.length : n % MAX_TRACKS
      trackEnds[track] = right + LEAST_SHARE
      let from = left
      const parts = stretchesOf(run, now).map(([kind, end]) => {
        const part = right > left ? (share(end) - from) / (right - left) : 0
        from = share(end)
        return styled(el('i', { class: kind }), { flexGrow: `${Math.max(part, 0) * 1000}` })
      })
      const bar = el('span', { class: 'run', title: describe(run, now), 'data-status': run.status }, ...parts)
      bar.addEventListener('pointerdown', () => select(run.entryId))
      return styled(bar, { left: percent(left), width: percent(right - left), top: `${track * TRACK + 3}px` })
    })
    const cursor = styled(el('span', { class: 'cursor' }), { left: percent(share(frame.selected.time)) })
    const tracks = el(
      'div',
      { class: 'tracks', role: 'img', 'aria-label': `${task}: ${tally(runs)}` },
      ...bars,
      cursor,
    )
    return el(
      'div',
      { class: 'lane' },
      el('span', { class: 'type', title: task }, task),
      styled(tracks, { height: `${Math.max(trackEnds.length * TRACK + 4, 16)}px` }),
    )
  }

  function draw(next: Frame): void {
    frame = next
    const runs = runsIn(frame.entries)
    if (!runs[0]) {
      scale.textContent = ''
      return body.replaceChildren(hint('Each run of a task will be a bar here.'))
    }
    const now = timeline.mode() === 'imported' ? (frame.entries.at(-1)?.time ?? 0) : Date.now()
    const isNewest = frame.selected === frame.entries.at(-1)
    const [start, end] = all.checked
      ? [runs[0].requestedAt, runs.reduce((last, { endedAt = now }) => Math.max(last, endedAt), 0)]
      : burstAt(runs, isNewest ? now : frame.selected.time, now)
    const span = Math.max(end - start, 50)
    const share = (time: number): number => Math.max(0, Math.min((time - start) / span, 1))

    const byTask = new Map<string, Run[]>()
    for (const run of runs) {
      if (run.requestedAt > end || (run.endedAt ?? now) < start) continue
      if (!byTask.get(run.task)?.push(run)) byTask.set(run.task, [run])
    }
    scale.textContent = `over ${duration(span)}`
    body.replaceChildren(...[...byTask].map(([task, own]) => lane(task, own, share, now)))
  }

  all.addEventListener('change', () => draw(frame))
  const header = el(
    'div',
    { class: 'bar' },
    el('b', {}, 'Tasks'),
    scale,
    el('label', {}, all, 'Whole history'),
    el('span', { class: 'gap' }),
    ...legend,
  )
  return { element: el('div', { class: 'lanes' }, header, body), draw }
}
