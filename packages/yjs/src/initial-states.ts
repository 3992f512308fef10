/** Every state that a shared slice has started from. A return to one is a reset, and never an edit of the room. */
export const initialStates: WeakSet<object> = /* @__PURE__ */ new WeakSet()
