// A member is how an instruction refers to a field or a method, of generated code or of the
// runtime.

#pragma once

#include <string>
#include <string_view>

namespace simc::jvmgen {

// A Row member belongs to an instance that is a page of columns. A field is then a column, and a
// method takes the row as its last parameter.
enum class Binding { Static, Instance, Row };

// A field or a method. Instructions point to it, so it can still be moved to another class.
struct Member {
  Member(Binding binding, std::string owner, std::string name, std::string descriptor);

  bool isStatic() const { return binding == Binding::Static; }

  Binding binding;
  std::string owner;
  std::string name;
  std::string descriptor;
  int parameterSlots = 0;  // without the object
  int valueSlots = 0;      // of the field, or of the result
};

}  // namespace simc::jvmgen
