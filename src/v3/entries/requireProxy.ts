// This does not throw: under the alias, that would also stop the pages that use no state by Proxy.

if (typeof Proxy !== 'function') {
  console.error(
    '[vue2-composition] The entries v3, vue and vue-full need Proxy, which this browser lacks and no polyfill ' +
      'can supply. To support this browser, import from the main entry instead.',
  )
}

export {}
