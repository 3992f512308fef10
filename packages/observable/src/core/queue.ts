interface Node<T> {
  value: T
  next: Node<T> | undefined
}

/** First in, first out. Linked, because `Array.shift` copies a long array on every call. */
export class Queue<T> {
  /** The oldest entry; undefined when the queue is empty. */
  head: Node<T> | undefined = undefined
  private tail: Node<T> | undefined = undefined

  push(value: T): void {
    const node: Node<T> = { value, next: undefined }
    if (this.tail) this.tail.next = node
    else this.head = node
    this.tail = node
  }

  /** Only for a queue that has a `head`. */
  shift(): T {
    const { value, next } = this.head as Node<T>
    this.head = next
    if (!next) this.tail = undefined
    return value
  }
}
