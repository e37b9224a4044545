# This file says what is installed where, and how CPack makes the Debian package of it.
include(GNUInstallDirs)
set(shared ${CMAKE_INSTALL_DATADIR}/simc)

# simc carries its runtime and its report pages inside, so it can be moved anywhere.
install(TARGETS simc)
install(FILES ${PROJECT_SOURCE_DIR}/Makefile.jasmin DESTINATION ${shared})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/examples DESTINATION ${shared}
  PATTERN out EXCLUDE PATTERN *.jar EXCLUDE PATTERN *.html EXCLUDE)

# Make looks for included files in /usr/include and /usr/local/include.
file(RELATIVE_PATH makefile ${CMAKE_INSTALL_FULL_INCLUDEDIR}
  ${CMAKE_INSTALL_FULL_DATADIR}/simc/Makefile.jasmin)
file(CREATE_LINK ${makefile} ${CMAKE_CURRENT_BINARY_DIR}/Makefile.jasmin SYMBOLIC)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/Makefile.jasmin TYPE INCLUDE)

configure_file(simc.1.in simc.1 @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/simc.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ TYPE DOC)
configure_file(relink.cmake.in relink.cmake @ONLY)
install(SCRIPT ${CMAKE_CURRENT_BINARY_DIR}/relink.cmake)
install(FILES ${PROJECT_SOURCE_DIR}/report/web/chart-licence.txt TYPE DOC)

install(FILES completion.bash
  DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME simc)
install(DIRECTORY vim/ DESTINATION ${CMAKE_INSTALL_DATADIR}/vim/vimfiles)
install(DIRECTORY vscode DESTINATION ${shared})

set(CPACK_GENERATOR DEB)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The simc developers")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
"simc compiles agent-based and microsimulation models to Jasmin assembly for a
stock JVM. It runs them, sweeps their settings, and reports the results with
confidence intervals and plots.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "default-jre-headless (>= 2:1.11) | java11-runtime-headless, jasmin-sable")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS make)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, slurm-client")
include(CPack)
