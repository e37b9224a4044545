# This library reads the CSV files from which a model creates objects. libcsv splits the cells.
find_path(CSV_INCLUDE_DIR csv.h REQUIRED)
find_library(CSV_LIBRARY csv REQUIRED)

simc_library(data
  SOURCES cells.cpp header.cpp numbers.cpp records.cpp table_reader.cpp
  USES simc_ir simc_support ${CSV_LIBRARY})
target_include_directories(simc_data SYSTEM PRIVATE ${CSV_INCLUDE_DIR})
