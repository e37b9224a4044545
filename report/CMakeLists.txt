find_package(nlohmann_json 3 REQUIRED)
find_file(SIMC_CHART_JS chart.min.js PATHS /usr/share/javascript/chart.js
  DOC "chart.min.js of Chart.js 3, which reports carry inside them")
if(NOT SIMC_CHART_JS)
  message(FATAL_ERROR "Chart.js is missing: install libjs-chart.js, or set SIMC_CHART_JS")
endif()
file(READ ${SIMC_CHART_JS} banner LIMIT 200)
if(NOT banner MATCHES "Chart\\.js v3\\.")
  message(FATAL_ERROR "${SIMC_CHART_JS} is not Chart.js 3: set SIMC_CHART_JS to a copy that is")
endif()
configure_file(${SIMC_CHART_JS} chart.min.js COPYONLY)

simc_library(report
  SOURCES curve.cpp decision_reports.cpp page.cpp page_data.cpp rounding.cpp run_report.cpp
          scripts.cpp space_films.cpp study_report.cpp summary_reader.cpp watched_variable.cpp
  USES simc_support)
target_link_libraries(simc_report PRIVATE nlohmann_json::nlohmann_json)
file(GLOB scripts CONFIGURE_DEPENDS web/*.js)
simc_embed(simc_report FUNCTION simc::report::webFiles FILES
  ${CMAKE_CURRENT_BINARY_DIR}/chart.min.js
  web/chart-licence.txt web/explore.css web/explore.html web/page.css web/page.html ${scripts})
