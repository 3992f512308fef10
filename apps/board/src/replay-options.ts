// For `millrace replay`, which needs the slices and no browser.
import { activity } from './activity/activity.ts'
import { auth } from './auth/auth.ts'
import { cards } from './cards/cards.ts'
import { network } from './network/network.ts'

export default { slices: [auth, cards, network, activity] as const }
