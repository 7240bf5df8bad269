# The baseline is built at -O2 and with nothing else.
set_directory_properties(PROPERTIES COMPILE_OPTIONS "")
add_executable(textbook textbook.c)
target_compile_options(textbook PRIVATE -O2)
target_link_libraries(textbook PRIVATE m)

add_executable(benchmark benchmark.c children.c edits.c scenes.c trials.c)
get_directory_property(project_options DIRECTORY .. COMPILE_OPTIONS)
target_compile_options(benchmark PRIVATE ${project_options})
target_compile_definitions(benchmark PRIVATE _DEFAULT_SOURCE _DARWIN_C_SOURCE TEXTBOOK_PROGRAM="$<TARGET_FILE:textbook>")
target_link_libraries(benchmark PRIVATE test_support game)
add_dependencies(benchmark gloamgate textbook)
