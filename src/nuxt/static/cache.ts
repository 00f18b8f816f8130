// The results of `useStatic` that a server shares between requests, as the text of their files.

/** Visitors choose the parameters, so both the count and the size need a limit. docs/nuxt.md gives them. */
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
    if (!known) this.admit(key, entry)
    return entry.text
  }

  private admit(key: string, entry: Entry): void {
    const isStillKept = (): boolean => this.entries.get(key) === entry
    const onText = (text: string): void => {
      if (!isStillKept()) return
      entry.size = text.length
      this.size += entry.size
      this.trim()
    }
    const onFailure = (): void => {
      if (isStillKept()) this.remove(key)
    }
    entry.text.then(onText, onFailure)
    this.trim()
  }

  private trim(): void {
    while (this.isOverfull()) this.remove(this.entries.keys().next().value!)
  }

  /** One entry stays, however large it is. */
  private isOverfull(): boolean {
    const count = this.entries.size
    return count > MOST_ENTRIES || (this.size > MOST_CHARACTERS && count > 1)
  }

  private remove(key: string): void {
    this.size -= this.entries.get(key)!.size
    this.entries.delete(key)
  }
}
