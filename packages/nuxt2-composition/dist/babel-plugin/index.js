module.exports = require(`${require('../../coreName')}/dist/nuxt-babel.js`)
