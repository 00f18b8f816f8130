// The results of `useStatic` that a server shares between requests, as the text of their files.

const MOST_ENTRIES = 1000
const MOST_CHARACTERS = 2e6

interface Entry {
  text: Promise<string>
  size: number
}

/** Drops what was used longest ago. */
export class StaticCache {
  private readonly entries = new Map<string, Entry>()
  private size = 0

  /** Requests that ask for one key at once share one call of `produce`. A failure is not kept. */
  get(key: string, produce: () => Promise<string>): Promise<string> {
    const known = this.entries.get(key)
    const entry = known || { text: produce(), size: 0 }
    this.entries.delete(key)
    this.entries.set(key, entry)
    if (!known) {
      const isKept = (): boolean => this.entries.get(key) === entry
      entry.text.then(
        (text) => isKept() && ((this.size += entry.size = text.length), this.trim()),
        () => isKept() && this.remove(key),
      )
      this.trim()
    }
    return entry.text
  }

  private trim(): void {
    const entries = this.entries
    while (entries.size > MOST_ENTRIES || (this.size > MOST_CHARACTERS && entries.size > 1)) {
      this.remove(entries.keys().next().value!)
    }
  }

  private remove(key: string): void {
    this.size -= this.entries.get(key)!.size
    this.entries.delete(key)
  }
}
