skyglint_test_program(gui-tests)
target_link_libraries(gui-tests PRIVATE skyglint-window)
target_precompile_headers(gui-tests PRIVATE <QtWidgets>)
add_dependencies(gui-tests skyglint)
