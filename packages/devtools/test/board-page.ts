import { cardsOf, createBoard, notes } from './board.ts'

const count = Number(new URLSearchParams(location.search).get('cards'))
Object.assign(window, { notes, app: createBoard(cardsOf(count), { latency: 10, maxAge: 6 }) })
