find_package(Qt6 REQUIRED COMPONENTS Test)

skyglint_sources(sources support)
add_library(skyglint-test-support STATIC ${sources})
target_link_libraries(skyglint-test-support PUBLIC skyglint-core Qt6::Test)
target_compile_definitions(skyglint-test-support PRIVATE SKYGLINT_SOURCE_DIR="${CMAKE_SOURCE_DIR}")
target_precompile_headers(skyglint-test-support PRIVATE ${SKYGLINT_COMMON_HEADERS} <QTest>)

# One program for the calling folder, and one ctest entry for each NAME_test.cpp in it.
function(skyglint_test_program name)
    skyglint_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
    add_executable(${name} ${sources})
    set_target_properties(${name} PROPERTIES AUTOMOC ON)
    target_link_libraries(${name} PRIVATE skyglint-test-support)
    target_precompile_headers(${name} PRIVATE ${SKYGLINT_COMMON_HEADERS} <QTemporaryDir> <QTest>)
    list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
    foreach(source IN LISTS sources)
        get_filename_component(test ${source} NAME_WE)
        add_test(NAME ${test} COMMAND ${name} ${test})
        set_tests_properties(${test} PROPERTIES ENVIRONMENT QT_QPA_PLATFORM=offscreen TIMEOUT 900
                                                SKIP_RETURN_CODE 77)
    endforeach()
endfunction()

add_subdirectory(core)
add_subdirectory(cli)
add_subdirectory(gui)
