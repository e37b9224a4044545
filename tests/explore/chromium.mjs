// This drives headless Chromium over its debugging pipe, for the tests of `simc explore` and for
// bench/explore.mjs. It needs Node.js and no packages.

import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';

function startChromium(profile) {
  const options = [
    '--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-sync',
    '--disable-background-networking', '--disable-component-update', '--remote-debugging-pipe',
    '--no-proxy-server', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    '--window-size=1280,900', `--user-data-dir=${profile}`,
    ...(process.getuid() === 0 ? ['--no-sandbox'] : []), 'about:blank'
  ];
  return spawn('chromium', options, {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
    env: {...process.env, HOME: profile}
  });
}

// Gives a function that calls a method of the DevTools protocol. Events go to `heard`.
function connect(browser, heard) {
  const waiting = [];
  let unread = '';
  browser.stdio[4].setEncoding('utf8').on('data', text => {
    const messages = (unread + text).split('\0');
    unread = messages.pop();
    for (const message of messages.map(it => JSON.parse(it)))
      (waiting[message.id] ?? heard)(message);
  });
  return (method, params = {}, sessionId = undefined) => new Promise((resolve, reject) => {
           const id = waiting.length;
           waiting.push(
               ({result, error}) => error ? reject(new Error(error.message)) : resolve(result));
           browser.stdio[3].write(`${JSON.stringify({id, method, params, sessionId})}\0`);
         });
}

// Opens the address, and gives what `use` makes of the page:
//
//   page.run(f, ...arguments)   calls a function inside the page, and gives its result
//   page.until(f, ...arguments) does so again and again, until the result is true
//   page.call(method, params)   calls the protocol
//   page.errors                 lists uncaught exceptions, and what the page's policy has refused
export async function withPage(address, use) {
  const profile = mkdtempSync(join(tmpdir(), 'chromium-'));
  const browser = startChromium(profile);
  const errors = [];
  const send = connect(browser, ({method, params}) => {
    if (method === 'Runtime.exceptionThrown')
      errors.push(params.exceptionDetails.exception.description);
    if (method === 'Log.entryAdded' && params.entry.source === 'security')
      errors.push(params.entry.text);
  });
  try {
    const {targetId} = await send('Target.createTarget', {url: 'about:blank'});
    const {sessionId} = await send('Target.attachToTarget', {targetId, flatten: true});
    const call = (method, params) => send(method, params, sessionId);
    const run = async (action, ...values) => {
      const {result, exceptionDetails} = await call('Runtime.evaluate', {
        expression: `(${action})(...${JSON.stringify(values)})`,
        awaitPromise: true,
        returnByValue: true,
      });
      if (exceptionDetails) throw new Error(result.description);
      return result.value;
    };
    const until = async (condition, ...values) => {
      for (const deadline = Date.now() + 120000; !await run(condition, ...values);) {
        if (Date.now() > deadline) throw new Error(`never true: ${condition} of ${values}`);
        await new Promise(resolve => setTimeout(resolve, 20));
      }
    };
    await Promise.all([call('Runtime.enable'), call('Log.enable')]);
    await call('Page.navigate', {url: address});
    await until(() => location.protocol === 'http:' && document.readyState === 'complete');
    return await use({run, until, call, errors});
  } finally {
    send('Browser.close');
    await once(browser, 'exit');
    rmSync(profile, {recursive: true, force: true, maxRetries: 5});
  }
}
