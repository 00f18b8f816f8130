// This folder is how a server bundle reaches the core where the site itself cannot require it, as under pnpm.
module.exports = require(require('../coreName'))
