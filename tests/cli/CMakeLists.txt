skyglint_test_program(cli-tests)
add_dependencies(cli-tests skyglint-cli)
target_sources(cli-tests PRIVATE ../console_main.cpp)
