export const STYLES = `
:host {
  all: initial;
  display: block;
  --height: min(500px, 60dvh);
  color-scheme: light dark;
  --back: #fff; --raised: #f3f5f8; --line: #d5dae1; --text: #1a222c; --muted: #566170;
  --accent: #0b6485; --chosen: #dcedf5; --past: #8a4b00; --past-back: #ffedcf;
  --good: #1b7a41; --bad: #b9281e; --string: #1b6e3c; --number: #7a3ec2;
}
@media (prefers-color-scheme: dark) {
  :host {
    --back: #14191f; --raised: #1d242c; --line: #36404c; --text: #e4e9ef; --muted: #9eaab8;
    --accent: #66c2e6; --chosen: #1b3846; --past: #ffc266; --past-back: #3d2c10;
    --good: #56c584; --bad: #ff8a80; --string: #8fd6a8; --number: #cdaaff;
  }
}
* { box-sizing: border-box; min-width: 0; scrollbar-width: thin }
[hidden] { display: none !important }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px }

.panel, .opener { position: fixed; z-index: 2147483647; font: 12px/1.5 system-ui, sans-serif; color: var(--text) }
.opener { right: 12px; bottom: 12px; padding: 6px 14px; border-radius: 16px; box-shadow: 0 2px 8px #0003 }
.opener:not([data-mode=live]) { background: var(--past-back); color: var(--past); font-weight: 600 }
.panel {
  inset: auto 0 0; height: var(--height); display: flex; flex-direction: column;
  background: var(--back); border-top: 2px solid var(--accent); box-shadow: 0 -4px 16px #0002;
}
/* Lets the page scroll out from under the panel. */
.panel:not([hidden]) + .room { height: var(--height) }
.panel:not([data-mode=live]) { border-color: var(--past) }
.panel:not([data-mode=live]) .top { background: var(--past-back) }

button, input { font: inherit; color: inherit; accent-color: var(--accent) }
button {
  flex: none; min-width: 26px; min-height: 24px; padding: 1px 9px; cursor: pointer;
  background: var(--back); border: 1px solid var(--line); border-radius: 5px;
}
button:hover { border-color: var(--muted) }
button:disabled { opacity: .5; cursor: default }
button.primary { background: var(--past); border-color: var(--past); color: var(--back); font-weight: 600 }
label { display: inline-flex; align-items: center; gap: 2px }
.muted, .empty { color: var(--muted) }
.empty { margin: 8px 10px; font-family: system-ui, sans-serif }
.gap { flex: 1 }
.type { overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.type, .page { font-family: ui-monospace, Menlo, Consolas, monospace }
.bar {
  flex: none; display: flex; flex-wrap: wrap; align-items: center; gap: 4px 10px; padding: 4px 10px;
  background: var(--raised); border-bottom: 1px solid var(--line);
}
.top { flex-wrap: nowrap; align-items: start }
.transport, .player, .subject { flex: 1; display: flex; align-items: center; gap: 4px 6px }
.transport { flex-wrap: wrap }
.player { flex-basis: 220px }
.player input { flex: 1 }
.mode { font-weight: 600; color: var(--past); margin-right: 4px }
.mode::before { content: '● ' }
[data-mode=live] .mode { color: var(--good) }
.alert:not(:empty) { padding: 4px 10px; color: var(--bad); border-bottom: 1px solid var(--line) }

.columns { flex: 1; min-height: 0; display: grid; grid-template: minmax(0, 1fr) / 2fr 3fr }
.actions, .details { position: relative; display: flex; flex-direction: column; min-height: 0 }
.actions { border-right: 1px solid var(--line) }
.actions input { height: 33px; flex: none; padding: 0 10px; background: none; border: solid var(--line); border-width: 0 0 1px }
.follow { position: absolute; top: 4px; right: 30px }
.list, .page { flex: 1; overflow: auto; overscroll-behavior: contain; contain: strict }
.rows { position: relative }
.row {
  position: absolute; inset-inline: 0; height: 26px; padding: 0 10px 0 7px; display: flex; gap: 8px;
  align-items: center; white-space: nowrap; cursor: default; user-select: none; border-left: 3px solid transparent;
}
.row > :last-child { flex: none }
.row .type { flex: none; max-width: 75% }
.aside { flex: 1; overflow: hidden; text-overflow: ellipsis }
.row:hover { background: var(--raised) }
.row[aria-selected=true] { background: var(--chosen) }
.row.viewed { border-color: var(--accent) }
.row.ahead, .row.skipped { color: var(--muted); font-style: italic }
.row.skipped .type { text-decoration: line-through }

.tabs { display: flex; gap: 2px }
.tabs button { border-color: transparent; background: none; padding-inline: 7px }
.tabs [aria-pressed=true] { background: var(--chosen); font-weight: 600 }
.subject { justify-content: end; flex-basis: 180px }
.page { padding: 6px 10px; overflow-wrap: anywhere }
.tree .tree, .was .tree, .now .tree { margin-left: 5px; padding-left: 9px; border-left: 1px solid var(--line) }
.leaf { padding-left: 13px }
summary { cursor: pointer; overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.key { color: var(--accent) }
.string { color: var(--string) }
.number, .bigint, .boolean { color: var(--number) }
.change { margin-bottom: 6px }
.was, .now { padding-left: 4px; border-left: 3px solid var(--bad) }
.now { border-color: var(--good) }
.cost { flex: none; padding: 2px 10px; border-top: 1px solid var(--line) }
.change button { margin-left: 4px }
.badge { padding: 0 6px; border-radius: 8px; background: var(--bad); color: var(--back) }
.queries { width: 100%; min-width: 640px; table-layout: fixed; border-collapse: collapse }
.queries th { text-align: left; font-family: system-ui, sans-serif; color: var(--muted); border-bottom: 1px solid var(--line) }
.queries :is(th, td) { padding: 2px 10px 2px 0; vertical-align: top; overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.queries th:first-child { width: 30% }
.queries th:nth-child(2) { width: 158px }
.queries th:is(:nth-child(3), :nth-child(4)) { width: 80px }
.queries td:first-child { white-space: normal }
.queries td:first-child, .queries [data-status=pending] td:nth-child(2) { color: var(--accent) }
.queries [data-status=fulfilled] td:nth-child(2) { color: var(--good) }
.queries [data-status=rejected] td:is(:nth-child(2), :last-child) { color: var(--bad) }
.causes { margin: 0; padding-left: 28px; line-height: 28px }

.lanes { flex: none; border-top: 1px solid var(--line) }
.lane-list { min-height: 60px; max-height: calc(var(--height) * .34); overflow: hidden auto }
.lane { display: grid; grid-template-columns: min(170px, 30%) 1fr; padding: 1px 20px 1px 10px; border-bottom: 1px solid var(--raised) }
.tracks { position: relative }
.run { position: absolute; display: flex; align-items: center; height: 9px; cursor: pointer }
.cursor { position: absolute; inset-block: -1px; width: 1px; background: var(--muted); pointer-events: none }
.legend { display: inline-flex; align-items: center; gap: 4px }
.legend i, .legend i.waiting { width: 14px; flex: none }
i { flex: 1 0 6px; height: 9px; border-radius: 2px }
i.waiting { flex: 0 1 0; height: 2px; background: var(--muted) }
i.running { background: var(--accent) }
i.retried { background: var(--bad) }
i.fulfilled { background: var(--good) }
i.rejected { background: repeating-linear-gradient(135deg, var(--bad) 0 4px, var(--back) 4px 5px) }
i.cancelled { border: 1px solid var(--muted) }
i.dropped { flex: none !important; width: 7px; height: 7px; border-radius: 0; rotate: 45deg; background: #e08a00 }

@media (max-width: 640px) {
  :host { --height: 78dvh }
  .columns { grid-template: minmax(0, 1fr) minmax(0, 1.3fr) / 1fr }
  .actions { border-right: 0; border-bottom: 1px solid var(--line) }
  .player { order: 1; flex-basis: 100% }
  .lane-list { max-height: 96px }
}
`
