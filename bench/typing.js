#!/usr/bin/env node
// This script measures how long `simc lsp` takes from a keystroke to its diagnostics. It types into
// a model of over 2,000 lines, made of copies of the type in models/long.scenario, which an open
// scenario imports. SIMC names the compiler, which is otherwise build/simc.
'use strict';

const fs = require('fs');
const path = require('path');
const {pathToFileURL} = require('url');
const {Connection} = require('../packaging/vscode/connection');

const LINES = 2000;
const ROUNDS = 10;
const STATEMENT = ' cost += 0.5 * tax_on(savings);';

// Neither file is ever saved.
const uriOf = name => pathToFileURL(path.join(__dirname, 'models', name)).href;
const MODEL = uriOf('typing.model');

function program() {
  const long = fs.readFileSync(path.join(__dirname, 'models/long.scenario'), 'utf8');
  const start = long.indexOf('type Person');
  const type = long.slice(start, long.indexOf('\n}\n', start) + 3);
  let model = long.slice(0, start);
  let scenario = 'import "typing.model";\n';
  for (let copy = 0; model.split('\n').length <= LINES; ++copy) {
    model += type.replace(/\bPerson\b/g, `Person${copy}`);
    scenario += `create population of Person${copy}();\n`;
  }
  return {model, scenario};
}

function report(label, times) {
  times.sort((a, b) => a - b);
  const [median, slowest] = [times[times.length >> 1], times[times.length - 1]];
  console.log(`${label}: ${times.length} keystrokes, median ${median.toFixed(1)} ms, ` +
              `slowest ${slowest.toFixed(1)} ms`);
}

async function main() {
  let published;
  const simc = process.env.SIMC || path.join(__dirname, '../build/simc');
  const server = new Connection(simc, ['lsp'], undefined, {
    heard: (method, params) => params.uri === MODEL && published(params.diagnostics),
    logged: console.error,
    failed(reason) { throw new Error(`${simc} ${reason}`); },
  });
  const timed = async (method, params) => {
    const start = performance.now();
    const diagnostics = await new Promise(resolve => {
      published = resolve;
      server.notify(`textDocument/${method}`, params);
    });
    return {time: performance.now() - start, broken: diagnostics.some(it => it.severity === 1)};
  };
  const opening = (uri, text) => ({textDocument: {uri, languageId: 'siml', version: 0, text}});

  const {model, scenario} = program();
  const lines = model.trimEnd().split('\n');
  await server.request('initialize', {capabilities: {}});
  server.notify('textDocument/didOpen', opening(uriOf('typing.scenario'), scenario));
  const opened = await timed('didOpen', opening(MODEL, model));
  if (opened.broken) throw new Error('the model does not compile');
  console.log(`opening ${lines.length} lines: ${opened.time.toFixed(1)} ms`);

  const line = lines.findIndex(it => it.includes('void iterate'));
  const times = {valid: [], broken: []};
  for (const [typed, text] of [...STATEMENT.repeat(ROUNDS)].entries()) {
    const cursor = {line, character: lines[line].length + typed};
    const {time, broken} = await timed('didChange', {
      textDocument: {uri: MODEL, version: typed + 1},
      contentChanges: [{range: {start: cursor, end: cursor}, text}],
    });
    times[broken ? 'broken' : 'valid'].push(time);
  }
  report('text that compiles', times.valid);
  report('broken text', times.broken);
  await server.stop();
}

main();
