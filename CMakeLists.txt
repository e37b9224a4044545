cmake_minimum_required(VERSION 3.20)
project(simc VERSION 0.1.0 DESCRIPTION "Compiler for the Siml simulation language" LANGUAGES CXX)

option(SIMC_TESTS "Build the tests" ON)
option(SIMC_WERROR "Treat compiler warnings as errors" OFF)
option(SIMC_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_FLAGS_RELEASE "-O2")  # assertions stay on: a wrong model is worse than a crash
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

add_compile_options(-Wall -Wextra -ffp-contract=off)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # GCC 12 raises these falsely inside std::string and std::variant.
  add_compile_options(-Wno-restrict -Wno-maybe-uninitialized)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_UNITY_BUILD)
  add_compile_options(-Wno-subobject-linkage)  # it takes an included source for a header
endif()
if(SIMC_WERROR)
  add_compile_options(-Werror)
endif()
if(SIMC_SANITIZE)
  add_compile_options(-O1 -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

find_package(Boost 1.74 REQUIRED COMPONENTS program_options)
find_package(Java 11 REQUIRED COMPONENTS Development)
include(cmake/Library.cmake)

# Each folder uses only those before it.
add_subdirectory(support)
add_subdirectory(ast)
add_subdirectory(lexer)
add_subdirectory(parser)
add_subdirectory(data)
add_subdirectory(sema)
add_subdirectory(runtime-java)
add_subdirectory(jvmgen)
add_subdirectory(study/report)
add_subdirectory(study)
add_subdirectory(driver)
add_subdirectory(packaging)

if(SIMC_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
