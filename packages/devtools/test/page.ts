import { createApp } from './app.ts'

Object.assign(window, { createApp, app: createApp({ latency: 10 }) })
