// These tests send a session's own server the requests that it must refuse. Their model does not
// compile, so they need no JVM.

#include <gmock/gmock.h>

#include "support/text.h"
#include "tests/explore/exploration.h"

namespace simc::test {
namespace {

using testing::HasSubstr;
using testing::Not;

class Guards : public testing::Test {
 protected:
  static const Workspace& withModel(const Workspace& folder) {
    folder.write("m.scenario", "broken");
    return folder;
  }

  int statusOf(const std::string& start, const std::string& headers,
               const std::string& body = "") const {
    return simc.send(concat(start, " HTTP/1.1\r\n", headers, "\r\n", body)).status;
  }

  Workspace folder;
  Exploration simc{withModel(folder), "m.scenario 1"};
  const std::string host = "Host: " + simc.host() + "\r\n";
  const std::string origin = "Origin: http://" + simc.host() + "\r\n";
  const std::string json = "Content-Type: application/json\r\n";
  const std::string getPage = "GET " + simc.root();
  const std::string postChange = "POST " + simc.root() + "change";
};

TEST_F(Guards, ListenOnLoopbackOnly) {
  // The kernel lists a socket's address in hexadecimal, and 0A is the state of one that listens.
  const Outcome listening = folder.shell(concat("port=$(printf %04X ", simc.port(), R"()
      cat /proc/net/tcp* | awk -v port=":$port$" '$2 ~ port && $4 == "0A" { print $2 }' | cut -d: -f1)"));
  EXPECT_EQ(listening.out, "0100007F\n") << listening;
}

TEST_F(Guards, WantTheSecret) {
  EXPECT_THAT(simc.address(), testing::MatchesRegex("http://127\\.0\\.0\\.1:[0-9]+/[0-9a-f]{32}/"));
  const Workspace other;
  EXPECT_NE(Exploration(withModel(other), "m.scenario 1").root(), simc.root());

  std::string nearly = simc.root();
  nearly[32] = nearly[32] == '0' ? '1' : '0';
  EXPECT_EQ(statusOf(getPage, host), 200);
  for (const std::string& path : {std::string("/"), std::string("/state"), nearly, nearly + "plots",
                                  simc.root().substr(0, 17)}) {
    EXPECT_EQ(statusOf("GET " + path, host), 403) << path;
  }
}

TEST_F(Guards, CheckTheHost) {
  EXPECT_EQ(statusOf(getPage, concat("Host: localhost:", simc.port(), "\r\n")), 200);
  EXPECT_EQ(statusOf(getPage, concat("Host: site.example:", simc.port(), "\r\n")), 403);
  EXPECT_EQ(statusOf(getPage, "Host: 127.0.0.1\r\n"), 403);
  EXPECT_EQ(statusOf(getPage, host + "Host: site.example\r\n"), 403);
  EXPECT_EQ(statusOf(getPage, ""), 403);
}

TEST_F(Guards, CheckTheOrigin) {
  const std::string rest = host + json + "Content-Length: 13\r\n";
  const std::string change = R"({"seed": "2"})";
  for (const char* other : {"", "Origin: null\r\n", "Origin: http://site.example\r\n",
                            "Origin: http://127.0.0.1:1\r\n"}) {
    EXPECT_EQ(statusOf(postChange, other + rest, change), 403) << other;
  }
  EXPECT_EQ(statusOf(getPage + "state", host + "Origin: http://site.example\r\n"), 403);
  EXPECT_EQ(simc.awaitPhase("idle")["seed"], "1");
  EXPECT_EQ(statusOf(postChange, origin + rest, change), 200);
  EXPECT_EQ(simc.awaitPhase("idle")["seed"], "2");
}

TEST_F(Guards, ServeNoFile) {
  for (const char* name : {"m.scenario", "../m.scenario", "%2e%2e/m.scenario", "explore.html"}) {
    const Reply reply = simc.get(name);
    EXPECT_EQ(reply.status, 404) << name;
    EXPECT_EQ(reply.body, "");
  }
  EXPECT_EQ(statusOf("PUT " + simc.root() + "m.scenario", host + origin), 405);
}

TEST_F(Guards, BoundEachRequest) {
  const std::string ours = host + origin + json;
  EXPECT_EQ(simc.post("{}" + std::string(65534, ' ')).status, 200);
  EXPECT_EQ(simc.post("{}" + std::string(65535, ' ')).status, 413);
  EXPECT_EQ(simc.post(std::string(65536, '[')).status, 400);
  EXPECT_EQ(statusOf(postChange, ours), 411);
  EXPECT_EQ(statusOf(postChange, ours + "Transfer-Encoding: chunked\r\n", "2\r\n{}\r\n0\r\n\r\n"),
            400);
  EXPECT_EQ(statusOf(postChange, ours + "Content-Encoding: gzip\r\nContent-Length: 2\r\n", "{}"),
            400);
  EXPECT_EQ(statusOf(postChange, host + origin + "Content-Length: 2\r\n", "{}"), 415);
  EXPECT_EQ(statusOf(getPage, host + repeated("Header-#: value\r\n", 100)), 200);
  EXPECT_THAT(statusOf(getPage, host + repeated("Header-#: value\r\n", 10000)),
              testing::AnyOf(400, 0));
  EXPECT_EQ(statusOf(getPage, host), 200);
}

TEST_F(Guards, ForbidThePageAllButItsOwnScripts) {
  for (const Reply& reply : {simc.get(""), simc.get("state"), simc.get("nothing")}) {
    EXPECT_THAT(reply.head, HasSubstr("Content-Security-Policy: default-src 'none'; "
                                      "script-src 'self'; style-src 'self'; connect-src 'self'; "));
    EXPECT_THAT(reply.head, HasSubstr("frame-ancestors 'none'"));
    EXPECT_THAT(reply.head, HasSubstr("Referrer-Policy: no-referrer\r\n"));
    EXPECT_THAT(reply.head, Not(HasSubstr("Access-Control")));
  }
}

TEST_F(Guards, RefuseAPortInUse) {
  const Outcome second =
      folder.shell(concat("timeout 120 simc explore m.scenario 1 --port ", simc.port()));
  EXPECT_EQ(second.status, 3);
  EXPECT_EQ(second.err, concat("simc: error: cannot listen on ", simc.host(),
                               ": Address already in use\n"
                               "simc: note: choose another --port, or leave it out to get a free "
                               "one\n"));
}

}  // namespace
}  // namespace simc::test
