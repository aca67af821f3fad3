/** Remembers the most recently used results of a pure computation. */
export class RecentCache<T> {
  private readonly capacity: number;
  private readonly entries: Map<string, T> = new Map();

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  get(key: string, compute: () => T): T {
    const value = this.entries.get(key) ?? compute();
    // A Map keeps the order of insertion, so the first key is the one unused for longest.
    this.entries.delete(key);
    this.entries.set(key, value);
    if (this.entries.size > this.capacity) {
      const [oldest] = this.entries.keys();
      this.entries.delete(oldest);
    }
    return value;
  }
}
