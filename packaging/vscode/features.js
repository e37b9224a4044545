// This file registers a provider with VS Code for each feature of the server. A provider sends one
// request, and converts its result.
'use strict';

const vscode = require('vscode');
const convert = require('./conversions');

const {wire} = convert;

// The protocol numbers its kinds of completion and of symbol from 1.
const kinds = count => ({valueSet: Array.from({length: count}, (_, i) => i + 1)});

// What the providers and conversions.js can handle.
const CAPABILITIES = {
  workspace: {workspaceFolders: true},
  textDocument: {
    codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: ['quickfix']}}},
    completion: {completionItemKind: kinds(25)},
    documentSymbol: {hierarchicalDocumentSymbolSupport: true, symbolKind: kinds(26)},
    hover: {contentFormat: ['markdown']},
    publishDiagnostics: {relatedInformation: true},
    rename: {prepareSupport: true},
  },
};

// Gives what must be disposed of to remove them. `selector` picks the documents with quick fixes.
function registerFeatures(connection, selector) {
  const ask = async (method, document, params, token, conversion) => {
    const result = await connection.request(
        `textDocument/${method}`, {textDocument: wire.document(document), ...params}, token);
    if (result === null) return null;
    return Array.isArray(result) ? result.map(conversion) : conversion(result);
  };
  const at = position => ({position: wire.position(position)});
  const askingAt = (method, conversion) => (document, position, token) =>
    ask(method, document, at(position), token, conversion);

  const {languages} = vscode;
  const siml = selector.filter(it => it.language === 'siml');
  return [
    languages.registerHoverProvider(siml, {provideHover: askingAt('hover', convert.hover)}),
    languages.registerDefinitionProvider(siml, {
      provideDefinition: askingAt('definition', convert.location),
    }),
    languages.registerDocumentHighlightProvider(siml, {
      provideDocumentHighlights: askingAt('documentHighlight', convert.highlight),
    }),
    languages.registerCompletionItemProvider(siml, {
      provideCompletionItems: askingAt('completion', convert.completion),
    }, '.'),
    languages.registerReferenceProvider(siml, {
      provideReferences: (document, position, context, token) =>
        ask('references', document, {...at(position), context}, token, convert.location),
    }),
    languages.registerRenameProvider(siml, {
      prepareRename: askingAt('prepareRename', convert.range),
      provideRenameEdits: (document, position, newName, token) =>
        ask('rename', document, {...at(position), newName}, token, convert.workspaceEdit),
    }),
    languages.registerDocumentSymbolProvider(siml, {
      provideDocumentSymbols: (document, token) =>
        ask('documentSymbol', document, {}, token, convert.symbol),
    }),
    languages.registerCodeActionsProvider(selector, {
      provideCodeActions: (document, range, context, token) =>
        ask('codeAction', document, {range: wire.range(range), context: {diagnostics: []}}, token,
            convert.codeAction),
    }, {providedCodeActionKinds: [vscode.CodeActionKind.QuickFix]}),
  ];
}

module.exports = {CAPABILITIES, registerFeatures};
