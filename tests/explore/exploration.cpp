// This starts simc with a `java` that notes each JVM, and speaks just enough HTTP to it.

#include "tests/explore/exploration.h"

#include <netinet/in.h>
#include <sys/socket.h>

#include <array>
#include <chrono>
#include <csignal>
#include <fstream>
#include <stdexcept>
#include <thread>

#include "support/text.h"

namespace simc::test {
namespace {

using Clock = std::chrono::steady_clock;
constexpr std::chrono::minutes kPatience(2);

system::Command exploreCommand(const Workspace& folder, const std::string& arguments,
                               const std::string& javaOptions) {
  folder.write("noting-java", concat("echo $$ >>jvms; exec java ", javaOptions, " \"$@\"\n"));
  folder.write("jvms", "");
  std::filesystem::create_directories(folder.path() / "tmp");
  return {.words = {"/bin/sh", "-c",
                    concat("echo $$; exec env --default-signal ",
                           shellWord((buildFolder() / "simc").string()), " explore ", arguments,
                           " 2>errors")},
          .folder = folder.path(),
          .environment = {{"TMPDIR", folder.path() / "tmp"}, {"JAVA", "sh noting-java"}},
          .unset = {"JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS"}};
}

}  // namespace

system::Descriptor connectToLoopback(int port) {
  system::Descriptor connection(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0));
  sockaddr_in to{};
  to.sin_family = AF_INET;
  to.sin_port = htons(port);
  to.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
  if (connect(connection.number(), reinterpret_cast<sockaddr*>(&to), sizeof to) != 0) return {};
  return connection;
}

bool eventually(const std::function<bool()>& condition) {
  for (const auto deadline = Clock::now() + kPatience; Clock::now() < deadline;) {
    if (condition()) return true;
    std::this_thread::sleep_for(std::chrono::milliseconds(10));
  }
  return false;
}

// One that has ended, but that nobody has waited for, is not.
bool isAlive(int process) {
  std::string status;
  std::getline(std::ifstream(concat("/proc/", process, "/stat")), status);
  return !status.empty() && status.find(") Z ") == std::string::npos;
}

Exploration::Exploration(const Workspace& folder, const std::string& arguments,
                         const std::string& javaOptions)
    : folder_(folder),
      process_(exploreCommand(folder, arguments, javaOptions),
               {.output = output_.writer.number()}) {
  output_.writer.close();
  std::string printed;
  while (split(printed, '\n').size() < 3) {
    const std::string more = system::readSome(output_.reader.number());
    if (more.empty()) throw std::runtime_error("simc gave no address: " + folder.read("errors"));
    printed += more;
  }
  id_ = std::stoi(printed);
  address_ = linesOf(printed).at(1);
  port_ = std::stoi(split(address_, ':').at(2));
  root_ = concat('/', split(address_, '/').at(3), '/');
}

std::string Exploration::host() const { return concat("127.0.0.1:", port_); }

Reply Exploration::send(const std::string& request) const {
  const system::Descriptor connection = connectToLoopback(port_);
  ::send(connection.number(), request.data(), request.size(), MSG_NOSIGNAL);
  std::string all;
  std::array<char, 4096> chunk{};
  for (ssize_t got = 0; (got = recv(connection.number(), chunk.data(), chunk.size(), 0)) > 0;) {
    all.append(chunk.data(), got);
  }
  const std::size_t blank = all.find("\r\n\r\n");
  if (blank == std::string::npos) return {};
  return {std::stoi(split(all, ' ').at(1)), all.substr(0, blank + 2), all.substr(blank + 4)};
}

Reply Exploration::get(const std::string& name) const {
  return send(concat("GET ", root_, name, " HTTP/1.1\r\nHost: ", host(), "\r\n\r\n"));
}

Reply Exploration::post(const std::string& change) const {
  return send(concat(
      "POST ", root_, "change HTTP/1.1\r\nHost: ", host(), "\r\nOrigin: http://", host(),
      "\r\nContent-Type: application/json\r\nContent-Length: ", change.size(), "\r\n\r\n", change));
}

Json Exploration::move(const std::string& change) const {
  const Reply reply = post(change);
  if (reply.status != 200) throw std::runtime_error("the change was refused: " + reply.body);
  return awaitPhase("idle");
}

Json Exploration::await(const std::function<bool(const Json&)>& condition) const {
  Json state = {{"version", 0}};
  const bool met = eventually([&] {
    state = Json::parse(get("state?seen=" + state["version"].dump()).body);
    return condition(state);
  });
  if (!met) throw std::runtime_error("the state stayed at " + state.dump());
  return state;
}

Json Exploration::awaitPhase(const std::string& phase) const {
  return await([&](const Json& state) { return state["phase"] == phase; });
}

Json Exploration::afterSaving(const std::function<void()>& save) const {
  const Json before = awaitPhase("idle")["version"];
  save();
  return await([&](const Json& now) { return now["version"] > before && now["phase"] == "idle"; });
}

double Exploration::lastValue(const std::string& title) const {
  const Json plots = Json::parse(get("plots").body);
  for (const Json& card : plots.at("cards")) {
    if (card["title"] == title) return card.at("curves").at(0).at(0).back().at(1);
  }
  throw std::runtime_error(concat("there is no plot ", title, " in ", plots.dump()));
}

std::vector<int> Exploration::jvms() const {
  std::vector<int> ids;
  for (const std::string& line : linesOf(folder_.read("jvms"))) ids.push_back(std::stoi(line));
  return ids;
}

system::Exit Exploration::endWith(int signal) {
  kill(id_, signal);
  return process_.wait();
}

}  // namespace simc::test
