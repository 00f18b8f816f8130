module.exports = require(`${require('../../coreName')}/nuxt/module`)
