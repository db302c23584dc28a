skyglint_test_program(core-tests)
target_sources(core-tests PRIVATE ../console_main.cpp)
