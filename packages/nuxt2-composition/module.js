module.exports = require('./dist/module')
