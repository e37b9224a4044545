// These functions turn the protocol's structures into VS Code's objects, and back. Both count
// units of UTF-16. The protocol numbers its kinds and severities from 1, and VS Code from 0.
'use strict';

const vscode = require('vscode');

const wire = {
  document: document => ({uri: document.uri.toString()}),
  position: ({line, character}) => ({line, character}),
  range: ({start, end}) => ({start: wire.position(start), end: wire.position(end)}),
  folder: ({uri, name}) => ({uri: uri.toString(), name}),
};

function range({start, end}) {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

function location(it) {
  return new vscode.Location(vscode.Uri.parse(it.uri), range(it.range));
}

function diagnostic(it) {
  const relatedInformation = (it.relatedInformation || []).map(
      note => new vscode.DiagnosticRelatedInformation(location(note.location), note.message));
  return Object.assign(new vscode.Diagnostic(range(it.range), it.message, it.severity - 1),
                       {source: it.source, code: it.code, relatedInformation});
}

function workspaceEdit({changes}) {
  const edit = new vscode.WorkspaceEdit();
  for (const [uri, edits] of Object.entries(changes)) {
    for (const it of edits) edit.replace(vscode.Uri.parse(uri), range(it.range), it.newText);
  }
  return edit;
}

function codeAction(it) {
  return Object.assign(new vscode.CodeAction(it.title, vscode.CodeActionKind.QuickFix), {
    edit: workspaceEdit(it.edit),
    diagnostics: it.diagnostics.map(diagnostic),
    isPreferred: it.isPreferred,
  });
}

function completion({label, kind, detail, documentation, sortText}) {
  return Object.assign(new vscode.CompletionItem(label, kind - 1),
                       {detail, documentation, sortText});
}

function highlight(it) {
  return new vscode.DocumentHighlight(range(it.range));
}

function hover(it) {
  return new vscode.Hover(new vscode.MarkdownString(it.contents.value), range(it.range));
}

function symbol(it) {
  return Object.assign(new vscode.DocumentSymbol(it.name, it.detail, it.kind - 1, range(it.range),
                                                 range(it.selectionRange)),
                       {children: it.children.map(symbol)});
}

module.exports = {
  wire, range, location, diagnostic, workspaceEdit, codeAction, completion, highlight, hover, symbol
};
