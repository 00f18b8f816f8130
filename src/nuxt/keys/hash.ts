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
  return fnv1a(text, 0x811c9dc5) + fnv1a(text, 0x9e3779b9)
}
