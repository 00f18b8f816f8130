// As much of a DOM as Vue needs to patch the table. It draws nothing, but sums the text that it is given.

const stub = { checksum: 0 }

function noteText(text) {
  for (let i = 0; i < text.length; i++) stub.checksum += text.charCodeAt(i)
}

class Node {
  parentNode = null

  constructor(tagName) {
    this.tagName = tagName
  }

  set textContent(text) {
    noteText(text)
  }

  appendChild(child) {
    child.parentNode = this
  }

  removeChild(child) {
    child.parentNode = null
  }

  setAttribute(_, value) {
    noteText(value)
  }

  addEventListener() {}
  removeEventListener() {}
}

globalThis.window = { navigator: { userAgent: '' }, addEventListener() {} }
globalThis.document = {
  createElement: (tagName) => new Node(tagName),
  createTextNode: (text) => Object.assign(new Node(), { textContent: text }),
  createEvent: () => ({}),
}

module.exports = stub
