file(GLOB sources CONFIGURE_DEPENDS semantics/*.cpp)
simc_library(semantics SOURCES ${sources} USES simc_ast)
set_target_properties(simc_semantics PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

file(GLOB sources CONFIGURE_DEPENDS generator/*.cpp)
simc_library(generator SOURCES ${sources} USES simc_ast)
set_target_properties(simc_generator PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_compile_options(simc_generator PRIVATE -O0)
