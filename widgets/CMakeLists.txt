skyglint_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_library(skyglint-widgets STATIC ${sources})
set_target_properties(skyglint-widgets PROPERTIES AUTOMOC ON)
target_link_libraries(skyglint-widgets
    PUBLIC skyglint-core Qt6::Widgets
    PRIVATE Qt6::Svg QCustomPlotQt6::QCustomPlotQt6)
target_compile_definitions(skyglint-widgets PRIVATE QCUSTOMPLOT_USE_LIBRARY)
target_precompile_headers(skyglint-widgets PRIVATE ${SKYGLINT_COMMON_HEADERS} <future> plots/plot_library.h)
