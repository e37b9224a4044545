// This is a class as jvmgen builds it: lists of fields and methods, before there is any text.

#pragma once

#include <deque>
#include <string>
#include <vector>

#include "jvmgen/code.h"

namespace simc::jvmgen {

// HotSpot inlines no method of more bytes.
constexpr int kLargestInlined = 325;

struct Method {
  Member* member;
  Span origin;  // the part of the model to blame for its size
  Code code;
  int stack = 0;
  int locals = 0;
  bool standsAlone = false;  // the JIT is to be kept from inlining it
};

struct ClassFile {
  std::string name;  // with its package
  std::string super;
  const SourceFile* source;
  std::vector<Member*> fields{};
  std::deque<Method> methods{};
};

}  // namespace simc::jvmgen
