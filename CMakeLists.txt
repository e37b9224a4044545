cmake_minimum_required(VERSION 3.20)
project(simc VERSION 0.2.0 DESCRIPTION "Compiler for the Siml simulation language" LANGUAGES CXX)

option(SIMC_TESTS "Build the tests" ON)
option(SIMC_WERROR "Treat compiler warnings as errors" OFF)
option(SIMC_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

# Most of the time for a short file goes into its headers, so a library's files are compiled as one.
option(CMAKE_UNITY_BUILD "Compile several files as one" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0 CACHE STRING "How many files; 0 for a whole library")
set(CMAKE_OPTIMIZE_DEPENDENCIES ON)  # a library need not wait for those that it uses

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
if(SIMC_SANITIZE OR CMAKE_BUILD_TYPE STREQUAL Debug)
  add_compile_definitions(SIMC_VERIFY_PASSES)
endif()
if(SIMC_WERROR)
  add_compile_options(-Werror)
endif()
if(SIMC_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

find_package(Boost 1.74 REQUIRED COMPONENTS program_options)
find_package(Java 11 REQUIRED COMPONENTS Development)
include(cmake/Library.cmake)

# Each folder uses only those before it.
add_subdirectory(support)
add_subdirectory(ir)
add_subdirectory(ast)
add_subdirectory(lexer)
add_subdirectory(parser)
add_subdirectory(data)
add_subdirectory(sema)
add_subdirectory(languages)
add_subdirectory(passes)
add_subdirectory(runtime-java)
add_subdirectory(jvmgen)
# The rest mostly waits for other programs, and compiles sooner like this.
set(CMAKE_CXX_FLAGS_RELEASE -O1)
add_subdirectory(system)
add_subdirectory(toolchain)
add_subdirectory(report)
add_subdirectory(study)
add_subdirectory(explore)
add_subdirectory(lsp)
add_subdirectory(driver)
add_subdirectory(packaging)

if(SIMC_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
