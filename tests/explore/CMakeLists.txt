find_package(nlohmann_json 3 REQUIRED)
simc_test(explore
  SOURCES exploration.cpp browser_test.cpp controls_test.cpp guards_test.cpp life_test.cpp
          runs_test.cpp sources_test.cpp
  USES simc_explore nlohmann_json::nlohmann_json)
