/** A room's name becomes the name of a file on the server. */
export const isRoomName = (name: string): boolean => /^[a-z0-9-]{1,40}$/.test(name)
