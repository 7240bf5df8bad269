pkg_check_modules(FORGE REQUIRED IMPORTED_TARGET libpng libjpeg vorbisenc vorbis ogg)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
add_executable(forge ${sources})
target_include_directories(forge PRIVATE .)
target_link_libraries(forge PRIVATE PkgConfig::FORGE m)
set_target_properties(forge PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
