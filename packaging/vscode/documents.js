// This file tells the server of every change that could alter a program: to an open document, to a
// file on the disk, or to the editor's folders.
'use strict';

const vscode = require('vscode');
const {wire} = require('./conversions');

const CREATED = 1, CHANGED = 2, DELETED = 3;

// Gives what must be disposed of to stop. `selector` picks the documents.
function followDocuments(connection, selector) {
  const tell = (method, document, details, params) => {
    if (!vscode.languages.match(selector, document)) return;
    connection.notify(`textDocument/${method}`,
                      {textDocument: {...wire.document(document), ...details}, ...params});
  };
  const opened = it =>
    tell('didOpen', it, {languageId: it.languageId, version: it.version, text: it.getText()});
  const changed = ({document, contentChanges}) => {
    // VS Code also sends the event when a document only becomes dirty or clean.
    if (contentChanges.length === 0) return;
    tell('didChange', document, {version: document.version}, {
      contentChanges: contentChanges.map(({range, text}) => ({range: wire.range(range), text})),
    });
  };
  const onDisk = type => uri =>
    connection.notify('workspace/didChangeWatchedFiles', {changes: [{uri: uri.toString(), type}]});
  const foldersChanged = ({added, removed}) =>
    connection.notify('workspace/didChangeWorkspaceFolders',
                      {event: {added: added.map(wire.folder), removed: removed.map(wire.folder)}});

  const {workspace} = vscode;
  workspace.textDocuments.forEach(opened);
  const watcher = workspace.createFileSystemWatcher('**/*.{model,scenario,csv,tsv,txt}');
  return [
    workspace.onDidOpenTextDocument(opened),
    workspace.onDidChangeTextDocument(changed),
    workspace.onDidSaveTextDocument(it => tell('didSave', it)),
    workspace.onDidCloseTextDocument(it => tell('didClose', it)),
    workspace.onDidChangeWorkspaceFolders(foldersChanged),
    watcher.onDidCreate(onDisk(CREATED)),
    watcher.onDidChange(onDisk(CHANGED)),
    watcher.onDidDelete(onDisk(DELETED)),
    watcher,
  ];
}

module.exports = {followDocuments};
