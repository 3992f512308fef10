const randomText = (): string => Math.random().toString(36).slice(2, 10)

// Random, so that ids differ from those of other pages, and from those in a stored or server-rendered state. Drawn at
// load, because Next.js refuses random numbers while it prerenders.
const PREFIX = /* @__PURE__ */ (() => randomText() + randomText())()
let issued = 0

export const newRequestId = (): string => `${PREFIX}-${++issued}`
