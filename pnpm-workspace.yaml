packages:
  - packages/*
  - apps/*
  - tooling/*

# Otherwise the root's optional peer brings a second Preact.
autoInstallPeers: false
updateNotifier: false

ignoredBuiltDependencies:
  - esbuild

catalog:
  "@hocuspocus/provider": 4.8.0
  "@hocuspocus/server": 4.8.0
  "@reduxjs/toolkit": 2.16.0
  "@types/node": ^20.19.0
  "@types/react": 19.3.0
  "@types/react-dom": 19.3.0
  esbuild: 0.28.2
  fast-check: 4.11.0
  happy-dom: 21.0.4
  immer: ^11.2.15
  playwright-core: 1.66.1
  preact: 11.2.0
  react-dom: 19.3.1
  react-redux: 9.3.1
  react: 19.3.1
  redux-observable: 3.0.0-rc.3
  redux: ^5.0.1
  rxjs: 7.8.2
  vite: 8.4.2
  vitest: 4.1.12
  ws: 8.23.4
  y-protocols: 1.0.7
  yjs: 13.6.33
