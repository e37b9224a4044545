# This library reads the CSV files that give a model its populations and tables, with libcsv.
find_path(CSV_INCLUDE_DIR csv.h REQUIRED)
find_library(CSV_LIBRARY csv REQUIRED)

simc_library(data
  SOURCES array_reader.cpp cells.cpp complaints.cpp enumerands.cpp header.cpp keys.cpp
          matrix_header.cpp names.cpp numbers.cpp records.cpp rows.cpp single_cell.cpp
          table_reader.cpp
  USES simc_ir simc_support ${CSV_LIBRARY})
target_include_directories(simc_data SYSTEM PRIVATE ${CSV_INCLUDE_DIR})
