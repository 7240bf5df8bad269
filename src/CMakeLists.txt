# One library for each part. A part's tests link it with only the parts named here, so a wrong dependency
# fails to link.
function(add_part name)
    cmake_parse_arguments(PART "" "" "NEEDS;USES" ${ARGN})
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.c)
    list(FILTER sources EXCLUDE REGEX "/src/platform/file[a-z_]*\\.c$")
    add_library(${name} STATIC ${sources})
    target_include_directories(${name} PUBLIC ${PROJECT_SOURCE_DIR}/include PRIVATE ${name})
    target_link_libraries(${name} PUBLIC ${PART_NEEDS} PRIVATE ${PART_USES})
endfunction()

add_part(base NEEDS PkgConfig::CJSON m)
add_part(map NEEDS base)
add_part(formats NEEDS map USES PkgConfig::ZLIB PkgConfig::TILED)
add_part(solver NEEDS map)
add_part(world NEEDS map)
add_part(bot NEEDS world solver)
add_part(render NEEDS map)
add_part(ui NEEDS solver USES PkgConfig::FREETYPE)

# The platform's file access needs no SDL, so the engine's tests can use it wherever they run.
file(GLOB file_sources CONFIGURE_DEPENDS platform/file*.c)
add_library(platform_files STATIC ${file_sources})
target_link_libraries(platform_files PUBLIC base PRIVATE PkgConfig::LIBZIP)

if(GLOAMGATE_ENGINE_ONLY)
    return()
endif()

add_part(platform NEEDS platform_files USES PkgConfig::SDL)
if(GLOAMGATE_SOUND)
    target_link_libraries(platform PRIVATE PkgConfig::CODECS)
    target_compile_definitions(platform PUBLIC GLOAMGATE_HAS_SOUND)
else()
    set_source_files_properties(platform/sound/vorbis.c platform/sound/mp3.c platform/sound/flac.c
                                PROPERTIES HEADER_FILE_ONLY ON)
endif()
add_part(checker NEEDS formats render ui platform)
add_part(editor NEEDS checker)
add_part(game NEEDS editor bot)

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.c)
add_library(cli OBJECT ${cli_sources})
target_link_libraries(cli PUBLIC game)
target_compile_definitions(cli PRIVATE GLOAMGATE_VERSION="${PROJECT_VERSION}")

add_executable(gloamgate)
target_link_libraries(gloamgate PRIVATE cli)
set_target_properties(gloamgate PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
