type Child = Node | string | false | undefined

/** Strings become text nodes, so nothing from the state is ever read as markup. */
export function el<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag)
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value)
  element.append(...children.filter((child) => typeof child === 'string' || child instanceof Node))
  return element
}

export function button(text: string, onClick: () => void, label?: string): HTMLButtonElement {
  const element = el('button', { type: 'button', ...(label && { 'aria-label': label, title: label }) }, text)
  element.addEventListener('click', onClick)
  return element
}

/** Set through the object model, which a content security policy allows where it forbids the attribute. */
export function styled<Element extends HTMLElement>(
  element: Element,
  style: Partial<CSSStyleDeclaration>,
): Element {
  Object.assign(element.style, style)
  return element
}

/** Leaves an equal text alone, so that a screen reader does not announce it again. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text
}

export function duration(milliseconds: number): string {
  return milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`
}

/** The placeholder for an empty view. */
export const hint = (text: string): HTMLElement => el('p', { class: 'empty' }, text)
