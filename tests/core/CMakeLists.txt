skyglint_test_program(core-tests)
