/** FNV's own start value, and any other. Two hashes of 32 bits make a collision unlikely among a site's keys. */
const SEEDS = [0x811c9dc5, 0x9e3779b9]

/** The shifts multiply by FNV's prime, without leaving 32 bits. */
function fnv1a(text: string, seed: number): string {
  let state = seed
  for (let i = 0; i < text.length; i++) {
    state ^= text.charCodeAt(i)
    state = (state + (state << 1) + (state << 4) + (state << 7) + (state << 8) + (state << 24)) | 0
  }
  return (state >>> 0).toString(36)
}

/** A short name for any text. */
export function hash(text: string): string {
  return SEEDS.map((seed) => fnv1a(text, seed)).join('')
}
