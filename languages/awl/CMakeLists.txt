# This library is AWL's front end. It carries standard.awl inside it.
simc_language(awl
  commands.cpp expressions.cpp front_end.cpp globals.cpp library.cpp parse.cpp results.cpp turns.cpp)
simc_embed(simc_awl FUNCTION simc::languages::awl::embeddedFiles FILES standard.awl)
