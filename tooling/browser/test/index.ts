export { hasChromium, launch } from './chromium.ts'
export { servePage } from './page.ts'
