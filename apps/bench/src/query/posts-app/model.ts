export interface Post {
  id: number
  title: string
}

export interface Comment {
  id: number
  postId: number
  text: string
}
