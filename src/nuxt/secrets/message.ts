// Clients quote the request in the message of an error: its URL, or all of it as JSON.

const JSON_START = /{\s*"/
const REQUEST_IN_JSON = /"(request|req|config|options|operation|variables|headers)"\s*:/
/** Between quotes, a URL may hold spaces. */
const QUOTED_URL = /"((?:[a-z]+:\/)?\/[^"?\s]*)\?(?:\\.|[^"\\])*"/gi
const CREDENTIALS = /\/\/[^/\s]*@/g
/** What may follow a URL in a sentence. */
const PUNCTUATION = /["')]?[.,:;]?$/

function withoutDump(message: string): string {
  const start = message.search(JSON_START)
  const hasDump = start >= 0 && REQUEST_IN_JSON.test(message.slice(start))
  return hasDump ? message.slice(0, start).trim().replace(/:$/, '') : message
}

/** A word is a URL with a query if a slash comes before its question mark, and more than punctuation after. */
function withoutQuery(word: string): string {
  const mark = word.indexOf('?')
  const end = word.search(PUNCTUATION)
  const hasQuery = mark > 0 && mark + 1 < end && word.lastIndexOf('/', mark) >= 0
  return hasQuery ? word.slice(0, mark) + word.slice(end) : word
}

/** The message without a dump of the request, and with no query or credentials in its URLs. */
export function publicMessage(message: string): string {
  return withoutDump(message).replace(QUOTED_URL, '"$1"').replace(/\S+/g, withoutQuery).replace(CREDENTIALS, '//')
}
