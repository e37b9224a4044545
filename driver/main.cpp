// simc starts here. It prepares the process, carries out the command on a large stack, and turns
// any exception into a message and an exit status.

#include <fcntl.h>
#include <pthread.h>

#include <csignal>
#include <new>

#include "driver/commands.h"
#include "driver/console.h"
#include "support/text.h"
#include "system/interrupt.h"

namespace simc::driver {
namespace {

// Enough for every phase at limits::kNesting, also with sanitizers. Only what is used is paid for.
constexpr std::size_t kStackBytes = std::size_t{256} << 20;

Status tell(const Failure& failure) {
  if (*failure.what() != '\0') console::error(failure.what());
  console::quote(failure.quoted());
  if (!failure.hint().empty()) console::note(failure.hint());
  return failure.status();
}

Status performReportingFailure(const std::vector<std::string>& words) {
  try {
    return std::visit([](const auto& request) { return perform(request); },
                      parseCommandLine(words));
  } catch (const Failure& failure) {
    return tell(failure);
  } catch (const system::Interrupted&) {
    console::error("interrupted");
  } catch (const std::filesystem::filesystem_error& error) {
    console::error(
        concat("cannot use ", inQuotes(error.path1().string()), ": ", error.code().message()));
  } catch (const std::system_error& error) {
    console::error(error.what());
  } catch (const std::bad_alloc&) {
    console::error("out of memory");
  } catch (const std::exception& error) {
    console::error(concat("internal error: ", error.what()));
  }
  return Status::Machine;
}

// Otherwise the first file to be opened would take the place of a closed standard stream.
void occupyStandardStreams() {
  for (int stream = 0; stream <= 2; ++stream) {
    if (fcntl(stream, F_GETFD) < 0) open("/dev/null", O_RDONLY);
  }
}

struct Job {
  std::vector<std::string> words;
  sigset_t signalMask{};
  Status status = Status::Machine;
};

void* work(void* argument) {
  Job& job = *static_cast<Job*>(argument);
  pthread_sigmask(SIG_SETMASK, &job.signalMask, nullptr);
  job.status = performReportingFailure(job.words);
  system::dieIfInterrupted();
  return nullptr;
}

// The main thread's stack has whatever size the shell chose. It only waits, and takes no signals.
Status performOnLargeStack(std::vector<std::string> words) {
  Job job{std::move(words)};
  sigset_t all;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &job.signalMask);

  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, kStackBytes);
  pthread_t thread{};
  if (const int cause = pthread_create(&thread, &attributes, work, &job)) {
    console::error("cannot reserve a stack: " + std::generic_category().message(cause));
  } else {
    pthread_join(thread, nullptr);
  }
  pthread_attr_destroy(&attributes);
  return job.status;
}

}  // namespace
}  // namespace simc::driver

int main(int argc, char** argv) {
  simc::driver::occupyStandardStreams();
  simc::system::installSignalHandlers();
  return static_cast<int>(simc::driver::performOnLargeStack({argv + 1, argv + argc}));
}
