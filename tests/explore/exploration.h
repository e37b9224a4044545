// An Exploration is a `simc explore` that a test has started in its workspace. The test talks to it
// over loopback as the page would, or with requests that the page would never send.

#pragma once

#include <functional>
#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "system/descriptor.h"
#include "system/process.h"
#include "tests/harness/workspace.h"

namespace simc::test {

using Json = nlohmann::json;

struct Reply {
  int status = 0;  // 0 if the server gave none
  std::string head;
  std::string body;
};

// Gives a closed descriptor if nothing listens there.
system::Descriptor connectToLoopback(int port);

// Waits for up to two minutes, and tells whether the condition came true.
bool eventually(const std::function<bool()>& condition);

bool isAlive(int process);

class Exploration {
 public:
  // The arguments follow `simc explore` in a shell. Temporary folders go into `tmp`, and standard
  // error into `errors`.
  Exploration(const Workspace& folder, const std::string& arguments,
              const std::string& javaOptions = "");

  const std::string& address() const { return address_; }
  int port() const { return port_; }
  std::string host() const;
  // "/SECRET/".
  const std::string& root() const { return root_; }

  Reply send(const std::string& request) const;
  Reply get(const std::string& name) const;
  Reply post(const std::string& change) const;

  // Makes the change, and gives the state once its run has ended.
  Json move(const std::string& change) const;
  // These give the first state, from now on, that meets the condition.
  Json await(const std::function<bool(const Json&)>& condition) const;
  Json awaitPhase(const std::string& phase) const;
  // Does something to a source, and gives the state when all that follows from it is done.
  Json afterSaving(const std::function<void()>& save) const;

  // The last point of the first line in the plot with this title.
  double lastValue(const std::string& title) const;

  // The processes of the JVMs that it has started for runs, in order.
  std::vector<int> jvms() const;
  system::Exit endWith(int signal);

 private:
  const Workspace& folder_;
  system::Pipe output_;
  system::Process process_;
  int id_ = 0;
  std::string address_;
  int port_ = 0;
  std::string root_;
};

}  // namespace simc::test
