// A connection starts a language server, and exchanges JSON-RPC messages with it on its standard
// streams. It knows nothing of VS Code.
'use strict';

const {spawn} = require('child_process');

const CANCELLED = -32800;
const EXIT_PATIENCE_MS = 1000;

class Connection {
  // `listener` has heard(method, params) for notifications, logged(text) for the standard error,
  // and failed(reason) for a server that ends, or never starts, without being told to stop.
  constructor(command, args, cwd, listener) {
    this.listener = listener;
    this.unread = Buffer.alloc(0);
    this.waiting = new Map();
    this.lastId = 0;
    this.open = true;
    this.child = spawn(command, args, {cwd});
    this.child.stdout.on('data', bytes => this.receive(bytes));
    this.child.stderr.setEncoding('utf8').on('data', text => listener.logged(text));
    this.child.stdin.on('error', () => {});  // 'close' follows, and says more
    this.child.on('error', error => this.fail(`could not be started (${error.message})`));
    this.ended = new Promise(resolve => this.child.on('close', (status, signal) => {
      this.fail(`ended with ${signal || `status ${status}`}`);
      resolve(status);
    }));
  }

  notify(method, params) {
    this.send({method, params});
  }

  // Gives null if the request is cancelled through the token, or if the server is gone.
  async request(method, params, token) {
    if (!this.open) return null;
    const id = ++this.lastId;
    const answered = new Promise(resolve => this.waiting.set(id, resolve));
    this.send({id, method, params});
    const watch = token &&
        token.onCancellationRequested(() => this.notify('$/cancelRequest', {id}));
    const {result = null, error} = await answered;
    if (watch) watch.dispose();
    if (error && error.code !== CANCELLED) throw new Error(error.message);
    return result;
  }

  // Gives the exit status. A server that is too busy to go is killed.
  async stop() {
    this.send({id: ++this.lastId, method: 'shutdown'});
    this.notify('exit');
    this.close();
    const timer = setTimeout(() => this.child.kill('SIGKILL'), EXIT_PATIENCE_MS);
    const status = await this.ended;
    clearTimeout(timer);
    return status;
  }

  send(message) {
    if (!this.open) return;
    const body = JSON.stringify({jsonrpc: '2.0', ...message});
    this.child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  receive(bytes) {
    this.unread = Buffer.concat([this.unread, bytes]);
    while (this.open) {
      const gap = this.unread.indexOf('\r\n\r\n');
      if (gap < 0) return;
      const length = /Content-Length: (\d+)/.exec(this.unread.toString('ascii', 0, gap));
      if (!length) return this.fail('does not speak the protocol');
      const end = gap + 4 + Number(length[1]);
      if (this.unread.length < end) return;
      const message = JSON.parse(this.unread.toString('utf8', gap + 4, end));
      this.unread = this.unread.subarray(end);
      this.dispatch(message);
    }
  }

  // simc sends requests only to a client whose capabilities invite them, and these do not.
  dispatch(message) {
    if (message.method) {
      this.listener.heard(message.method, message.params);
    } else if (this.waiting.has(message.id)) {
      this.waiting.get(message.id)(message);
      this.waiting.delete(message.id);
    }
  }

  fail(reason) {
    if (!this.open) return;
    this.close();
    this.listener.failed(reason);
  }

  close() {
    this.open = false;
    this.child.stdin.end();
    for (const resolve of this.waiting.values()) resolve({});
    this.waiting.clear();
  }
}

module.exports = {Connection};
