module.exports = (n, make) => Array.from({ length: n }, (_, i) => make(i))
