// This script loads the unpacked extension in a pretend VS Code, and works on a model with the real
// server behind it. It prints what it saw, which vscode_test.cpp reads.
'use strict';

const fs = require('fs');
const Module = require('module');
const path = require('path');
const {pathToFileURL} = require('url');
const {vscode, editor} = require('./pretend_vscode');

const load = Module._load;
Module._load = (name, ...rest) => name === 'vscode' ? vscode : load(name, ...rest);
const extension = require(path.resolve('extension'));

const uriOf = name => pathToFileURL(name).href;
const scenario = {
  uri: uriOf('a.scenario'),
  languageId: 'siml',
  version: 1,
  getText: () => 'import "b.model";\n' +
      'type Rider { void iterate(int day) { /* 😀 */ float paid = fares; } }\n' +
      'create 1 of Rider();\n',
};
const at = character => ({line: 1, character});
const shown = it => `${it.line}:${it.character}-${it.endLine}:${it.endCharacter}`;
const place = it => `${path.basename(it.uri)} ${shown(it.range)}`;
const edits = list => Array.from(list, it => `${place(it)} ${it.text}`).join(', ');
const provide = (feature, method, ...args) =>
  editor.providers.get(feature)[method](scenario, ...args);
const outline = () => provide('DocumentSymbol', 'provideDocumentSymbols');

// The server publishes its diagnostics before it answers the next request.
async function showProblems() {
  await outline();
  const list = editor.diagnostics.get(scenario.uri).map(it => `${shown(it.range)} ${it.severity}`);
  console.log(`problems: ${list.join(', ') || 'none'}`);
}

async function mendTheMistake() {
  await showProblems();
  const [fix] = await provide('CodeActions', 'provideCodeActions', {start: at(0), end: at(0)});
  console.log(`fix: ${fix.title}: ${edits(fix.edit)}`);
  scenario.version = 2;
  editor.listeners.get('onDidChangeTextDocument')(
      {document: scenario, contentChanges: [{range: {start: at(63), end: at(64)}, text: ''}]});
  await showProblems();
}

async function askAboutAName() {
  const fare = at(60);
  const hover = await provide('Hover', 'provideHover', fare);
  console.log(`hover: ${hover.contents.value.split('\n')[1]}`);
  console.log(`definition: ${place(await provide('Definition', 'provideDefinition', fare))}`);
  const uses = await provide('Reference', 'provideReferences', fare, {includeDeclaration: false});
  console.log(`references: ${uses.map(place)}`);
  const marks = await provide('DocumentHighlight', 'provideDocumentHighlights', fare);
  console.log(`highlights: ${marks.map(it => shown(it.range))}`);
  const [nearest] = await provide('CompletionItem', 'provideCompletionItems', fare);
  console.log(`completion: ${nearest.label} ${nearest.kind}`);
  const [rider] = await outline();
  console.log(`outline: ${rider.name} ${rider.kind} ${rider.children[0].name}`);
  console.log(`renamable: ${shown(await provide('Rename', 'prepareRename', fare))}`);
  for (const name of ['price', 'while']) {
    const renaming = provide('Rename', 'provideRenameEdits', fare, name);
    console.log(`rename: ${await renaming.then(edits, error => error.message)}`);
  }
}

async function changeTheSurroundings() {
  fs.writeFileSync('b.model', 'int fare;');
  editor.listeners.get('onDidChange')(uriOf('b.model'));
  await showProblems();

  const configure = settings => {
    Object.assign(editor.settings, settings);
    return editor.listeners.get('onDidChangeConfiguration')({affectsConfiguration: () => true});
  };
  const mended = scenario.getText().replace('fares', 'fare');
  scenario.getText = () => mended;
  await configure({arguments: ['-Wno-conversion']});
  await showProblems();
  await configure({path: './absent'});
  console.log(`${editor.providers.size} providers: ${editor.errors.map(it => it.split(' (')[0])}`);
  Object.assign(editor.settings, {path: 'simc'});
  await editor.commands.get('siml.restart')();
  await showProblems();
}

async function main() {
  fs.writeFileSync('b.model', 'float fare;');
  vscode.workspace.textDocuments.push(scenario);
  await extension.activate({subscriptions: []});
  await mendTheMistake();
  await askAboutAName();
  await changeTheSurroundings();
  await extension.deactivate();
}

main();
