find_package(nlohmann_json 3 REQUIRED)
simc_test(report
  SOURCES pages.cpp thinning_test.cpp run_report_test.cpp space_films_test.cpp study_report_test.cpp browser_test.cpp
  USES simc_report nlohmann_json::nlohmann_json)
