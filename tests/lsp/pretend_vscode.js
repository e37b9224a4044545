// This module stands in for VS Code's own, with as much of its interface as the extension uses.
// `editor` is the other side, by which vscode_user.js raises events and sees what was registered.
'use strict';

const editor = {
  settings: {path: 'simc', arguments: []},
  listeners: new Map(),  // by event
  providers: new Map(),  // by feature
  commands: new Map(),
  diagnostics: new Map(),  // by URI
  errors: [],
};

const keeping = (map, key, value) => {
  map.set(key, value);
  return {dispose: () => map.delete(key)};
};
const events = (...names) =>
  Object.fromEntries(names.map(name => [name, it => keeping(editor.listeners, name, it)]));
const features = (...names) => Object.fromEntries(names.map(name =>
  [`register${name}Provider`, (selector, it) => keeping(editor.providers, name, it)]));

// A class whose constructor keeps its arguments under these names.
const record = (...names) => class {
  constructor(...values) {
    names.forEach((name, i) => { this[name] = values[i]; });
  }
};

const vscode = {
  CodeAction: record('title', 'kind'),
  CodeActionKind: {QuickFix: 'quickfix'},
  CompletionItem: record('label', 'kind'),
  Diagnostic: record('range', 'message', 'severity'),
  DiagnosticRelatedInformation: record('location', 'message'),
  DocumentHighlight: record('range'),
  DocumentSymbol: record('name', 'detail', 'kind', 'range', 'selectionRange'),
  Hover: record('contents', 'range'),
  Location: record('uri', 'range'),
  MarkdownString: record('value'),
  Range: record('line', 'character', 'endLine', 'endCharacter'),
  Uri: {parse: text => text},
  WorkspaceEdit: class extends Array {
    replace(uri, range, text) { this.push({uri, range, text}); }
  },
  commands: {registerCommand: (name, action) => keeping(editor.commands, name, action)},
  languages: {
    ...features('CodeActions', 'CompletionItem', 'Definition', 'DocumentHighlight',
                'DocumentSymbol', 'Hover', 'Reference', 'Rename'),
    createDiagnosticCollection: () => ({
      set: (uri, list) => editor.diagnostics.set(uri, list),
      dispose: () => editor.diagnostics.clear(),
    }),
    match: (selector, {uri, languageId}) =>
      selector.some(it => it.language === languageId && uri.startsWith(`${it.scheme}:`)),
  },
  window: {
    createOutputChannel: () => ({append: console.error}),
    showErrorMessage: text => editor.errors.push(text),
  },
  workspace: {
    ...events('onDidChangeConfiguration', 'onDidChangeTextDocument', 'onDidChangeWorkspaceFolders',
              'onDidCloseTextDocument', 'onDidGrantWorkspaceTrust', 'onDidOpenTextDocument',
              'onDidSaveTextDocument'),
    createFileSystemWatcher: () =>
      ({...events('onDidChange', 'onDidCreate', 'onDidDelete'), dispose() {}}),
    getConfiguration: () => ({get: name => editor.settings[name]}),
    textDocuments: [],
  },
};

module.exports = {vscode, editor};
