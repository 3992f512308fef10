export interface Post {
  id: number
  title: string
}

/** A cache of one post for each entry, all of them observed. */
export interface Entries {
  set(post: Post): void
  /** Resolves when the answer of `fetchPost` is in the cache. */
  refetch(id: number): Promise<unknown>
}

/** What each library does in the workloads. */
export interface Library {
  /** `show` gets an entry's post when that changes. */
  entries(posts: Post[], fetchPost: (id: number) => Promise<Post>, show: (post: Post) => void): Entries
  /** Caches and observes the lists, and returns the function that renames a post in all of them. */
  lists(lists: Post[][], show: (post: Post) => void): (post: Post) => void
  /** Returns the function that observes an entry until it has loaded. An unused entry is removed at once. */
  visits(fetchPost: (id: number) => Promise<Post>): (id: number) => Promise<unknown>
}

/** The post that all lists contain. It is the first of each. */
export const SHARED_ID = -1
