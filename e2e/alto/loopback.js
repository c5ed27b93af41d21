// Loaded before Alto, which listens on every interface and has no setting for it.
import { Server } from 'node:net'

const listen = Server.prototype.listen

Server.prototype.listen = function listenOnLoopback(_options, ...rest) {
  this.once('listening', () => process.send(this.address().port))
  return listen.call(this, { host: '127.0.0.1', port: 0 }, ...rest)
}

// It ends with the process that started it, however that ends.
process.on('disconnect', () => process.exit())
