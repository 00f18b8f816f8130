// The payload holds the values that travel from the server to the browser. docs/nuxt.md describes its format.

export const PAYLOAD_VERSION = 1

/** What a reader returns when it has nothing to send. */
export const NOTHING = {}
