// VS Code loads this file when it first opens a program. It starts `simc lsp`, shows its
// diagnostics, and starts it anew on request or when the settings change. The extension is its own
// small client of the protocol, so that it needs nothing from npm.
'use strict';

const vscode = require('vscode');
const {Connection} = require('./connection');
const {diagnostic, wire} = require('./conversions');
const {followDocuments} = require('./documents');
const {CAPABILITIES, registerFeatures} = require('./features');
const {contributes} = require('./package.json');

// Other schemes hold such things as a file's old versions, which are no part of any program.
const SELECTOR = contributes.languages.flatMap(
    ({id}) => ['file', 'untitled'].map(scheme => ({language: id, scheme})));

// One run of the server, and all that is registered with VS Code for it.
class Session {
  constructor(log) {
    this.log = log;
    this.problems = vscode.languages.createDiagnosticCollection('simc');
    this.registrations = [this.problems];
    const settings = vscode.workspace.getConfiguration('siml');
    const folders = vscode.workspace.workspaceFolders || [];
    const home = folders.find(it => it.uri.scheme === 'file');
    this.command = settings.get('path');
    this.connection = new Connection(this.command, ['lsp', ...settings.get('arguments')],
                                     home && home.uri.fsPath, this);
    this.started = this.initialize(folders).catch(error => this.failed(error.message));
  }

  async initialize(folders) {
    await this.connection.request('initialize', {
      processId: process.pid,
      rootUri: null,
      workspaceFolders: folders.map(wire.folder),
      capabilities: CAPABILITIES,
    });
    if (!this.connection.open) return;
    this.connection.notify('initialized', {});
    this.registrations.push(...followDocuments(this.connection, SELECTOR),
                            ...registerFeatures(this.connection, SELECTOR));
  }

  heard(method, params) {
    if (method === 'textDocument/publishDiagnostics') {
      this.problems.set(vscode.Uri.parse(params.uri), params.diagnostics.map(diagnostic));
    } else if (method === 'window/logMessage') {
      this.logged(`${params.message}\n`);
    }
  }

  logged(text) {
    this.log.append(text);
  }

  failed(reason) {
    this.withdraw();
    vscode.window.showErrorMessage(
        `'${this.command} lsp' ${reason}. See the output "Siml" and the setting siml.path, ` +
        'and then run "Siml: Restart the Language Server".');
  }

  withdraw() {
    for (const registration of this.registrations.splice(0)) registration.dispose();
  }

  stop() {
    this.withdraw();
    return this.connection.stop();
  }
}

let session;

function activate(context) {
  const log = vscode.window.createOutputChannel('Siml');
  const restart = () => {
    if (session) session.stop();
    session = new Session(log);
    return session.started;
  };
  context.subscriptions.push(
      log, vscode.commands.registerCommand('siml.restart', restart),
      vscode.workspace.onDidChangeConfiguration(it => it.affectsConfiguration('siml') && restart()),
      vscode.workspace.onDidGrantWorkspaceTrust(restart));
  return restart();
}

function deactivate() {
  return session && session.stop();
}

module.exports = {activate, deactivate};
