// These tests hold the server to the base protocol: frames, JSON-RPC, the life cycle, cancellation,
// and editors that can do little. Some run the real `simc lsp`, for its exit status and its stack.
#include <gmock/gmock.h>

#include "support/text.h"
#include "tests/lsp/editor.h"
#include "tests/lsp/models.h"

namespace simc::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

const std::string kInitialize =
    frameOf(requestMessage(1, "initialize", {{"capabilities", Json::object()}}));
const std::string kShutdown = frameOf(requestMessage(2, "shutdown"));
const std::string kExit = frameOf(notification("exit"));

// Each response as its id and then its error's code or "ok", and anything else as its method.
Lines gist(const std::vector<Json>& messages) {
  Lines lines;
  for (const Json& it : messages) {
    EXPECT_EQ(it.at("jsonrpc"), "2.0");
    if (it.contains("method")) {
      lines.push_back(it.at("method"));
      continue;
    }
    EXPECT_NE(it.contains("result"), it.contains("error")) << it;
    lines.push_back(
        concat(it.at("id").dump(), ' ', it.contains("error") ? it["error"]["code"].dump() : "ok"));
  }
  return lines;
}

std::string opening(const std::string& uri, const std::string& text) {
  return frameOf(notification(
      "textDocument/didOpen",
      {{"textDocument", {{"uri", uri}, {"languageId", "siml"}, {"version", 1}, {"text", text}}}}));
}

Outcome served(const std::string& input, const std::string& options = "") {
  const Workspace workspace;
  workspace.write("input", input);
  return workspace.shell(concat("simc lsp ", options, " <input"));
}

TEST(LifeCycle, ExitsWithZeroOnlyAfterShutdown) {
  const std::vector<std::pair<std::string, int>> cases = {
      {kInitialize + kShutdown + kExit, 0},
      {kInitialize + kShutdown, 0},
      {kInitialize + kExit + kShutdown, 1},
      {kExit, 1},
      {kInitialize, 1},
      {"", 1},
      {kInitialize + "Content-Length: 50\r\n\r\n{", 1}};
  for (const auto& [input, status] : cases) {
    const Outcome outcome = served(input, "--stdio");
    EXPECT_EQ(outcome.status, status) << input;
    EXPECT_EQ(outcome.err, "");
  }
}

TEST(LifeCycle, RefusesRequestsAndDropsNotificationsOutsideIt) {
  const std::string open = opening("untitled:a", "?");
  const Outcome outcome =
      served(concat(frameOf(requestMessage(7, "textDocument/hover")), open, kShutdown, kInitialize,
                    kInitialize, kShutdown, open, kShutdown, kInitialize, kExit, kInitialize));
  EXPECT_THAT(gist(messagesIn(outcome.out)), ElementsAre("7 -32002", "2 -32002", "1 ok", "1 -32600",
                                                         "2 ok", "2 -32600", "1 -32600"));
}

TEST(LifeCycle, EndsQuietlyWhenTheEditorStopsReading) {
  const Workspace workspace;
  workspace.write("input", kInitialize + repeated(frameOf(requestMessage(3, "no")), 3000));
  const Outcome outcome = workspace.shell("simc lsp <input | true; echo ${PIPESTATUS[0]}");
  EXPECT_EQ(outcome.out, "1\n");
  EXPECT_EQ(outcome.err, "");
}

TEST(Command, TakesImportFoldersAndWarningOptions) {
  const Workspace library;
  library.write("lib.model", "int n;");
  const std::string input =
      kInitialize + opening("untitled:a", "import \"lib.model\"; float x = n;" + kEnding);
  const auto diagnostics = [&](const std::string& options) {
    return messagesIn(served(input, options).out).at(1).at("params").at("diagnostics");
  };
  const std::string folder = "-I " + shellWord(library.path().string());
  EXPECT_EQ(diagnostics(folder).at(0).at("code"), "conversion");
  EXPECT_EQ(diagnostics(folder + " -Wno-conversion"), Json::array());
}

TEST(Command, HasTheStackForTheDeepestText) {
  const std::string text = concat("int n = ", repeated("(", 990), '1', repeated(")", 990),
                                  ";\nvoid f() {", repeated("if (true) ", 990), "n = 1; }", kEnding,
                                  "void g() { n", repeated(".a", 50'000), '.');
  const Json end = {{"textDocument", {{"uri", "untitled:a"}}}, {"position", positionAt(99, 0)}};
  const Outcome outcome = served(concat(
      kInitialize, opening("untitled:a", text.substr(0, text.find("void g"))),
      frameOf(requestMessage(3, "textDocument/documentSymbol", end)), opening("untitled:a", text),
      frameOf(requestMessage(4, "textDocument/completion", end)), kShutdown, kExit));
  EXPECT_THAT(gist(messagesIn(outcome.out)),
              ElementsAre("1 ok", "textDocument/publishDiagnostics", "3 ok",
                          "textDocument/publishDiagnostics", "4 ok", "2 ok"));
}

TEST(Frames, MayArriveByteByByteAndHaveOtherHeaders) {
  Editor editor;
  const std::string body = requestMessage("é", "no").dump();
  const std::string bytes = concat(
      "Content-Type: application/vscode-jsonrpc; charset=utf8\r\ncontent-length:", body.size(),
      "\r\nX-Other: 1\r\n\r\n", body);
  for (const char byte : bytes.substr(0, bytes.size() - 1)) {
    EXPECT_EQ(editor.exchange({byte}).size(), 0U);
  }
  EXPECT_THAT(gist(editor.exchange("}")), ElementsAre("\"é\" -32601"));
}

TEST(Frames, AreFoundAgainAfterABadHeader) {
  for (const char* header :
       {"Content-Length: many", "Content-Length: -2", "Length: 2", "nonsense",
        "Content-Length: 99999999999999999999999", "Content-Length: 9999999999",
        "Content-Length: 2\r\nContent-Type: text/x; charset=utf-16"}) {
    EXPECT_THAT(gist(Editor().exchange(concat(header, "\r\n\r\n{}", kShutdown))),
                ElementsAre("null -32700", "2 ok"))
        << header;
  }
}

TEST(Messages, ThatAreMalformedGetTheirErrors) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"", "null -32700"},
      {R"({"jsonrpc": "2.0", "id": 1, )", "null -32700"},
      {repeated("[", 9999) + repeated("]", 9999), "null -32700"},
      {"[]", "null -32600"},
      {"7", "null -32600"},
      {R"({"jsonrpc": "2.0"})", "null -32600"},
      {R"({"jsonrpc": "1.0", "id": 1, "method": "shutdown"})", "1 -32600"},
      {R"({"jsonrpc": "2.0", "id": 1, "method": 4})", "1 -32600"},
      {R"({"jsonrpc": "2.0", "id": [1], "method": "shutdown"})", "null -32600"},
      {R"({"jsonrpc": "2.0", "id": 1, "method": "$/other"})", "1 -32601"},
      {R"({"jsonrpc": "2.0", "id": 1, "method": "textDocument/hover"})", "1 -32602"},
      {R"({"jsonrpc": "2.0", "id": 1, "method": "textDocument/hover", "params": [1]})", "1 -32602"},
      {R"({"jsonrpc": "2.0", "method": "textDocument/didOpen", "params": 1})",
       "window/logMessage"}};
  Editor editor;
  for (const auto& [body, answer] : cases) {
    EXPECT_THAT(gist(editor.exchange(frameOf(body))), ElementsAre(answer)) << abridged(body);
  }
}

TEST(Messages, ThatNeedNoAnswerGetNone) {
  const std::string bytes =
      concat(frameOf(notification("$/other")), frameOf(notification("other")),
             frameOf(notification("$/cancelRequest")),
             frameOf(notification("$/cancelRequest", {{"id", 9}})),
             frameOf(Json{{"jsonrpc", "2.0"}, {"id", 1}, {"result", nullptr}}), kShutdown);
  EXPECT_THAT(gist(Editor().exchange(bytes)), ElementsAre("2 ok"));
}

TEST(Messages, NeedPositionsOfWholeNumbers) {
  Editor editor;
  editor.open("a.scenario", kTown);
  for (const Json& line : {Json(-1), Json(1.5), Json("1"), Json(), Json(true)}) {
    Json params = editor.at("a.scenario", "$Mode");
    params["position"]["line"] = line;
    EXPECT_EQ(editor.request("textDocument/hover", params)["error"]["code"], -32602) << line;
  }
}

TEST(Cancellation, AnswersAWaitingRequestWithAnError) {
  Editor editor;
  editor.open("a.scenario", kTown);
  const auto hover = [&](const Json& id) {
    return frameOf(requestMessage(id, "textDocument/hover", editor.at("a.scenario", "$Mode")));
  };
  const std::string cancel = frameOf(notification("$/cancelRequest", {{"id", 5}}));
  EXPECT_THAT(gist(editor.exchange(concat(hover(5), hover("5"), hover(6), cancel))),
              ElementsAre("5 -32800", "\"5\" ok", "6 ok"));
  EXPECT_THAT(gist(editor.exchange(cancel + hover(5))), ElementsAre("5 ok"));
}

TEST(Capabilities, AreNotAssumedOfAPlainEditor) {
  Editor editor(Json::object());
  EXPECT_THAT(gist(editor.heard()), ElementsAre("1 ok"));
  EXPECT_EQ(editor.serverCapabilities().at("renameProvider"), true);
  EXPECT_EQ(editor.serverCapabilities().at("codeActionProvider"), true);

  editor.open("a.model", "enum E { A }\nint n;\nint n\n");
  EXPECT_THAT(editor.problems("a.model")[0],
              "2:4-2:5 'n' is already defined\nnote: a.model:2: the first definition is here");
  EXPECT_EQ(editor.ask("hover", editor.at("a.model", "$A")).at("contents"),
            Json({{"kind", "plaintext"}, {"value", "E A\n\nA value of the enum E."}}));

  const Json enumerand = editor.ask("documentSymbol", editor.document("a.model")).at(1);
  EXPECT_EQ(enumerand.at("containerName"), "E");
  EXPECT_EQ(enumerand.at("kind"), 14);
  EXPECT_EQ(editor.where(enumerand.at("location")), "a.model 0:9-0:10");

  Json params = editor.document("a.model");
  params["range"] = rangeAt(2, 0, 2, 0);
  const Json command = editor.ask("codeAction", params).at(0);
  const auto said =
      editor.exchange(frameOf(requestMessage(9, "workspace/executeCommand", command)));
  ASSERT_THAT(gist(said), ElementsAre("workspace/applyEdit", "9 ok"));
  EXPECT_THAT(editor.applied(said[0].at("params").at("edit"))["a.model"], HasSubstr("n;\nint n;"));
}

TEST(Capabilities, OfAModernEditorAreUsed) {
  const Editor editor;
  EXPECT_THAT(gist(editor.heard()), ElementsAre("1 ok", "client/registerCapability"));
  EXPECT_EQ(editor.serverCapabilities().at("renameProvider"), Json({{"prepareProvider", true}}));
  EXPECT_EQ(Editor(Json{{"textDocument", 3}}).serverCapabilities().at("renameProvider"), true);
}

}  // namespace
}  // namespace simc::test
