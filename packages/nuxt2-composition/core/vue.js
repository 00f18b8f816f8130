module.exports = require(`${require('../coreName')}/vue`)
